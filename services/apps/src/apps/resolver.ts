import { OwnedType } from '@braid/shares';
import { DateTime, JsonValue } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, JsonArg, OptionalInt, OptionalText } from '../graphql.js';
import { copyApp, createApp } from './create-app.js';
import { commitDraft, discardDraft, editApp, getDraft } from './drafts.js';
import { deleteApp, getApp, listApps, listEnvNames, updateApp, updateEnv } from './manage-app.js';

const optional = { nullable: true };

@ObjectType('App')
export class App extends OwnedType {
  @Field(() => String) type!: string;
  @Field(() => String, optional) icon!: string | null;
  @Field(() => ID) libraryId!: string;
  @Field(() => JsonValue) defn!: unknown;
  @Field(() => JsonValue) settings!: unknown;
  @Field(() => JsonValue, { description: 'By alias.' }) datasets!: unknown;
  @Field(() => ID, { ...optional, description: 'The app that this is a draft of.' }) editingId!:
    string | null;
  @Field(() => Int, { ...optional, description: 'Of the deploy that serves.' }) version!: number | null;
  @Field(() => DateTime, optional) deployedAt!: Date | null;
  @Field(() => DateTime) defnUpdatedAt!: Date;
}

@ObjectType('AppPage')
class AppPage {
  @Field(() => [App]) items!: App[];
  @Field(() => Int) total!: number;
}

@InputType('AppInput')
class AppInput {
  @Field(() => String, optional) name?: string;
  @Field(() => String, { ...optional, description: 'Only for a new app.' }) slug?: string;
  @Field(() => String, optional) description?: string;
  @Field(() => String, optional) icon?: string;
  @Field(() => JsonValue, optional) defn?: unknown;
  @Field(() => JsonValue, optional) settings?: unknown;
  @Field(() => JsonValue, { ...optional, description: '`[{ datasetId, alias, label }]`' }) datasets?: unknown;
}

@Resolver(() => App)
export class AppResolver {
  @Query(() => AppPage)
  apps(
    @Ctx() context: AppsContext,
    @OptionalText('q') q?: string,
    @OptionalText('sort') sort?: string,
    @OptionalInt('start') start?: number,
    @OptionalInt('limit') limit?: number,
  ): Promise<AppPage> {
    return listApps(context, given({ q, sort, start, limit }));
  }

  @Query(() => App)
  app(@Ctx() context: AppsContext, @IdArg() id: string): Promise<App> {
    return getApp(context, id);
  }

  @Query(() => App)
  appDraft(@Ctx() context: AppsContext, @IdArg() id: string): Promise<App> {
    return getDraft(context, id);
  }

  @FieldResolver(() => [String])
  envNames(@Ctx() context: AppsContext, @Root('id') id: string): Promise<string[]> {
    return listEnvNames(context, id);
  }

  @Mutation(() => App)
  createApp(@Ctx() context: AppsContext, @Arg('input', () => AppInput) input: AppInput): Promise<App> {
    return createApp(context, input);
  }

  @Mutation(() => App)
  updateApp(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @Arg('input', () => AppInput) input: AppInput,
  ): Promise<App> {
    return updateApp(context, id, input);
  }

  @Mutation(() => [String], { description: 'Returns the names that are now set.' })
  updateAppEnv(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @JsonArg('values', 'By name. Null removes one.') values: unknown,
  ): Promise<string[]> {
    return updateEnv(context, id, values);
  }

  @Mutation(() => Boolean)
  deleteApp(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteApp(context, id));
  }

  @Mutation(() => App)
  copyApp(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @OptionalText('name') name?: string,
  ): Promise<App> {
    return copyApp(context, id, given({ name }));
  }

  @Mutation(() => App, { description: 'Returns the draft.' })
  editApp(@Ctx() context: AppsContext, @IdArg() id: string): Promise<App> {
    return editApp(context, id);
  }

  @Mutation(() => App)
  commitAppDraft(@Ctx() context: AppsContext, @IdArg() id: string): Promise<App> {
    return commitDraft(context, id);
  }

  @Mutation(() => Boolean)
  discardAppDraft(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(discardDraft(context, id));
  }
}
