import { DateTime } from '@braid/service';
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
import type { IntegrationsContext } from '../context.js';
import { recentDeliveries } from '../deliveries/recent-deliveries.js';
import { createWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { listWebhooks } from './list-webhooks.js';
import { updateWebhook } from './update-webhook.js';
import { getWebhook } from './webhook.js';

@ObjectType('WebhookDelivery')
class WebhookDelivery {
  @Field(() => ID) id!: string;
  @Field(() => String) eventId!: string;
  @Field(() => String) event!: string;
  @Field(() => String, { description: 'pending, succeeded or failed.' }) status!: string;
  @Field(() => Int) attempts!: number;
  @Field(() => Int, { nullable: true }) httpStatus!: number | null;
  @Field(() => String, { nullable: true }) error!: string | null;
  @Field(() => DateTime, { nullable: true }) attemptedAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('Webhook')
class Webhook {
  @Field(() => ID) id!: string;
  @Field(() => String) projectId!: string;
  @Field(() => String) environment!: string;
  @Field(() => String) table!: string;
  @Field(() => [String]) events!: string[];
  @Field(() => String) url!: string;
  @Field(() => Boolean) active!: boolean;
  @Field(() => [String], { description: 'Empty means every column.' }) select!: string[];
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@InputType('CreateWebhookInput')
class CreateWebhookInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environment!: string;
  @Field(() => String) table!: string;
  @Field(() => [String], { description: 'Any of INSERT, UPDATE and DELETE.' }) events!: string[];
  @Field(() => String) url!: string;
  @Field(() => String) secret!: string;
  @Field(() => Boolean, { nullable: true }) active?: boolean;
  @Field(() => [String], { nullable: true }) select?: string[];
}

@InputType('UpdateWebhookInput')
class UpdateWebhookInput {
  @Field(() => String, { nullable: true }) table?: string;
  @Field(() => [String], { nullable: true }) events?: string[];
  @Field(() => String, { nullable: true }) url?: string;
  @Field(() => String, { nullable: true }) secret?: string;
  @Field(() => Boolean, { nullable: true }) active?: boolean;
  @Field(() => [String], { nullable: true }) select?: string[];
}

@Resolver(() => Webhook)
export class WebhookResolver {
  @Query(() => [Webhook], { description: 'Those of the project and environment that the headers name.' })
  webhooks(@Ctx() context: IntegrationsContext): Promise<Webhook[]> {
    return listWebhooks(context);
  }

  @Query(() => Webhook)
  webhook(@Ctx() context: IntegrationsContext, @Arg('id', () => ID) id: string): Promise<Webhook> {
    return getWebhook(context, id);
  }

  @FieldResolver(() => [WebhookDelivery], { description: 'The newest 50.' })
  deliveries(@Ctx() context: IntegrationsContext, @Root('id') id: string): Promise<WebhookDelivery[]> {
    return recentDeliveries(context, id);
  }

  @Mutation(() => Webhook)
  createWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('input', () => CreateWebhookInput) input: CreateWebhookInput,
  ): Promise<Webhook> {
    return createWebhook(context, input);
  }

  @Mutation(() => Webhook)
  updateWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateWebhookInput) input: UpdateWebhookInput,
  ): Promise<Webhook> {
    return updateWebhook(context, id, input);
  }

  @Mutation(() => Boolean)
  async deleteWebhook(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await deleteWebhook(context, id);
    return true;
  }
}
