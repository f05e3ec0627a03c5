import { DateTime, JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { IntegrationsContext } from '../context.js';
import { createWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { listWebhooks } from './list-webhooks.js';
import { updateWebhook } from './update-webhook.js';
import { findWebhook, toWebhook } from './webhook.js';

@ObjectType('Webhook', {
  description: "A subscription to a table's rows or, without a table, to named events.",
})
export class Webhook {
  @Field(() => ID) id!: string;
  @Field(() => String) projectId!: string;
  @Field(() => String, { nullable: true }) environment!: string | null;
  @Field(() => String, { nullable: true }) table!: string | null;
  @Field(() => [String]) events!: string[];
  @Field(() => ID, { nullable: true, description: 'The partner that owns it.' }) clientId!: string | null;
  @Field(() => String) url!: string;
  @Field(() => Boolean) active!: boolean;
  @Field(() => [String], { description: 'Empty means every column.' }) select!: string[];
  @Field(() => JsonValue, { nullable: true }) filter!: unknown;
  @Field(() => DateTime, { nullable: true, description: 'Set while the circuit breaker is open.' })
  pausedUntil!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@InputType('CreateEventWebhookInput')
class CreateEventWebhookInput {
  @Field(() => [String]) events!: string[];
  @Field(() => String) url!: string;
  @Field(() => String) secret!: string;
  @Field(() => Boolean, { nullable: true }) active?: boolean;
}

@InputType('CreateWebhookInput')
class CreateWebhookInput extends CreateEventWebhookInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environment!: string;
  @Field(() => String) table!: string;
  @Field(() => [String], { nullable: true }) select?: string[];
  @Field(() => JsonValue, { nullable: true }) filter?: unknown;
}

@InputType('UpdateWebhookInput')
class UpdateWebhookInput {
  @Field(() => String, { nullable: true }) table?: string;
  @Field(() => [String], { nullable: true }) events?: string[];
  @Field(() => String, { nullable: true }) url?: string;
  @Field(() => String, { nullable: true }) secret?: string;
  @Field(() => Int, { nullable: true, description: 'How long the old secret signs too. A day by default.' })
  secretOverlapSeconds?: number;
  @Field(() => Boolean, { nullable: true }) active?: boolean;
  @Field(() => [String], { nullable: true }) select?: string[];
  @Field(() => JsonValue, { nullable: true }) filter?: unknown;
}

@Resolver()
export class WebhookResolver {
  @Query(() => [Webhook], { description: 'The table webhooks of the environment that the header names.' })
  webhooks(@Ctx() context: IntegrationsContext): Promise<Webhook[]> {
    return listWebhooks(context, 'table');
  }

  @Query(() => [Webhook], { description: "The project's subscriptions to named events." })
  eventWebhooks(@Ctx() context: IntegrationsContext): Promise<Webhook[]> {
    return listWebhooks(context, 'named');
  }

  @Query(() => Webhook)
  async webhook(@Ctx() context: IntegrationsContext, @Arg('id', () => ID) id: string): Promise<Webhook> {
    return toWebhook(await findWebhook(context, { id }, 'read'));
  }

  @Mutation(() => Webhook)
  createWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('input', () => CreateWebhookInput) input: CreateWebhookInput,
  ): Promise<Webhook> {
    return createWebhook(context, 'table', input);
  }

  @Mutation(() => Webhook)
  createEventWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('input', () => CreateEventWebhookInput) input: CreateEventWebhookInput,
  ): Promise<Webhook> {
    return createWebhook(context, 'named', input);
  }

  @Mutation(() => Webhook)
  updateWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateWebhookInput) input: UpdateWebhookInput,
  ): Promise<Webhook> {
    return updateWebhook(context, { id }, input);
  }

  @Mutation(() => Boolean)
  async deleteWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await deleteWebhook(context, { id });
    return true;
  }
}
