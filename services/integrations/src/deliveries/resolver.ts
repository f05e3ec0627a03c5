import { requireMember } from '@braid/access';
import { DateTime, JsonValue } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { IntegrationsContext } from '../context.js';
import { Webhook } from '../webhooks/resolver.js';
import { listDeliveries, readDeliveryBody } from './history.js';
import { namedEvents } from './named-events.js';
import { replayDeliveries, sendTestDelivery } from './resend.js';

@ObjectType('WebhookAttempt')
class WebhookAttempt {
  @Field(() => DateTime) at!: string;
  @Field(() => String, { nullable: true }) url?: string;
  @Field(() => JsonValue, { description: "The request's, without its signatures." }) headers!: object;
  @Field(() => Int) durationMs!: number;
  @Field(() => Int, { nullable: true }) httpStatus!: number | null;
  @Field(() => String, { nullable: true }) error!: string | null;
  @Field(() => String, { nullable: true, description: 'The first kilobyte.' }) response!: string | null;
}

@ObjectType('WebhookDelivery')
class WebhookDelivery {
  @Field(() => ID) id!: string;
  @Field(() => String) eventId!: string;
  @Field(() => String) event!: string;
  @Field(() => String, { description: 'pending, succeeded or failed.' }) status!: string;
  @Field(() => Int) attempts!: number;
  @Field(() => [WebhookAttempt]) log!: WebhookAttempt[];
  @Field(() => Int, { nullable: true }) httpStatus!: number | null;
  @Field(() => String, { nullable: true }) error!: string | null;
  @Field(() => DateTime, { nullable: true }) attemptedAt!: Date | null;
  @Field(() => DateTime, { nullable: true }) dueAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@Resolver(() => Webhook)
export class DeliveryResolver {
  @FieldResolver(() => [WebhookDelivery], { description: 'Newest first.' })
  deliveries(
    @Ctx() context: IntegrationsContext,
    @Root('id') id: string,
    @Arg('limit', () => Int, { defaultValue: 50 }) limit: number,
    @Arg('status', () => String, { nullable: true }) status?: string,
    @Arg('before', () => ID, { nullable: true }) before?: string,
  ): Promise<WebhookDelivery[]> {
    return listDeliveries(context, { id }, { limit, status, before });
  }

  @FieldResolver(() => String, { description: 'What each attempt of the delivery sends.' })
  deliveryBody(
    @Ctx() context: IntegrationsContext,
    @Root('id') id: string,
    @Arg('deliveryId', () => ID) deliveryId: string,
  ): Promise<string> {
    return readDeliveryBody(context, { id }, deliveryId);
  }

  @Query(() => [String], { description: 'The named events that a webhook can subscribe to.' })
  webhookEvents(@Ctx() { caller }: IntegrationsContext): string[] {
    requireMember(caller);
    return namedEvents;
  }

  @Mutation(() => ID, { description: "Queues a `webhook.test` event, and returns the delivery's id." })
  testWebhook(@Ctx() context: IntegrationsContext, @Arg('id', () => ID) id: string): Promise<string> {
    return sendTestDelivery(context, { id });
  }

  @Mutation(() => Int, {
    description: 'Replays one delivery, or all that failed since a time, and returns how many.',
  })
  replayWebhookDeliveries(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
    @Arg('deliveryId', () => ID, { nullable: true }) deliveryId?: string,
    @Arg('since', () => DateTime, { nullable: true }) since?: Date,
  ): Promise<number> {
    return replayDeliveries(context, { id }, { deliveryId, since });
  }
}
