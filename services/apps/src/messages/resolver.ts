import { DateTime, JsonValue } from '@braid/subgraph';
import { Args, ArgsType, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, OptionalText, TextArg } from '../graphql.js';
import { getMessage, listMessages, retryMessage } from './history.js';
import { listDevices, markRead, readInbox, registerDevice, removeDevice } from './inbox.js';

const optional = { nullable: true };

@ObjectType('AppMessage')
class AppMessage {
  @Field(() => ID) id!: string;
  @Field(() => String) channel!: string;
  @Field(() => String) recipient!: string;
  @Field(() => JsonValue) payload!: unknown;
  @Field(() => String) status!: string;
  @Field(() => Int) attempts!: number;
  @Field(() => Int) maxAttempts!: number;
  @Field(() => String, optional) error!: string | null;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, optional) processedAt!: Date | null;
}

@ObjectType('AppMessageCount')
class AppMessageCount {
  @Field(() => String) status!: string;
  @Field(() => Int) count!: number;
}

@ObjectType('AppMessagePage')
class AppMessagePage {
  @Field(() => [AppMessage]) messages!: AppMessage[];
  @Field(() => [AppMessageCount], { description: 'Of the last 30 days.' }) summary!: AppMessageCount[];
}

@ObjectType('Notification')
class Notification {
  @Field(() => ID) id!: string;
  @Field(() => ID) appId!: string;
  @Field(() => String) title!: string;
  @Field(() => String, optional) body?: string;
  @Field(() => String, optional) path?: string;
  @Field(() => JsonValue, optional) data?: unknown;
  @Field(() => String) url!: string;
  @Field(() => DateTime, optional) readAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('Inbox')
class Inbox {
  @Field(() => [Notification]) notifications!: Notification[];
  @Field(() => Int) unread!: number;
}

@ObjectType('Device')
class Device {
  @Field(() => ID) id!: string;
  @Field(() => String, optional) name!: string | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ArgsType()
class Cursor {
  @Field(() => Int, optional) limit?: number;
  @Field(() => DateTime, optional) before?: Date;
}

@ArgsType()
class MessageSearch extends Cursor {
  @Field(() => ID) appId!: string;
  @Field(() => String, optional) channel?: string;
  @Field(() => String, optional) status?: string;
  @Field(() => String, optional) recipient?: string;
}

@Resolver()
export class MessageResolver {
  @Query(() => AppMessagePage)
  appMessages(
    @Ctx() context: AppsContext,
    @Args(() => MessageSearch) { appId, ...search }: MessageSearch,
  ): Promise<AppMessagePage> {
    return listMessages(context, appId, given(search));
  }

  @Query(() => AppMessage)
  appMessage(
    @Ctx() context: AppsContext,
    @IdArg('appId') appId: string,
    @IdArg() id: string,
  ): Promise<AppMessage> {
    return getMessage(context, appId, id);
  }

  @Mutation(() => AppMessage)
  retryAppMessage(
    @Ctx() context: AppsContext,
    @IdArg('appId') appId: string,
    @IdArg() id: string,
  ): Promise<AppMessage> {
    return retryMessage(context, appId, id);
  }

  @Query(() => Inbox)
  inbox(@Ctx() context: AppsContext, @Args(() => Cursor) cursor: Cursor): Promise<Inbox> {
    return readInbox(context, given(cursor));
  }

  @Mutation(() => Boolean)
  markNotificationRead(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(markRead(context, id));
  }

  @Query(() => [Device])
  devices(@Ctx() context: AppsContext): Promise<Device[]> {
    return listDevices(context);
  }

  @Mutation(() => Device, { description: '`token` is the FCM registration token.' })
  registerDevice(
    @Ctx() context: AppsContext,
    @TextArg('token') token: string,
    @OptionalText('name') name?: string,
  ): Promise<Device> {
    return registerDevice(context, given({ token, name }));
  }

  @Mutation(() => Boolean)
  removeDevice(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(removeDevice(context, id));
  }
}
