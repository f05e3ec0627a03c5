import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { IntegrationsContext } from '../context.js';
import { deleteIntegration } from './delete-integration.js';
import { findIntegration, listIntegrations, toIntegration } from './integration.js';
import { createIntegration, updateIntegration } from './save-integration.js';

@ObjectType('Integration')
export class Integration {
  @Field(() => ID) id!: string;
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
  @Field(() => String) type!: string;
  @Field(() => String, { description: 'oauth2, api-key or basic.' }) authType!: string;
  @Field(() => Boolean) isShared!: boolean;
  @Field(() => String) apiBaseUri!: string;
  @Field(() => String, { nullable: true }) authorizationUri!: string | null;
  @Field(() => String, { nullable: true }) tokenUri!: string | null;
  @Field(() => String, { nullable: true }) revocationUri!: string | null;
  @Field(() => String, { nullable: true }) clientId!: string | null;
  @Field(() => [String]) scopes!: string[];
}

@InputType('IntegrationInput', { description: 'What is left out comes from the preset, or stays as it is.' })
class IntegrationInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) slug?: string;
  @Field(() => String, { nullable: true, description: 'oauth2, api-key, basic, or a preset.' }) type?: string;
  @Field(() => Boolean, { nullable: true }) isShared?: boolean;
  @Field(() => String, { nullable: true }) apiBaseUri?: string;
  @Field(() => String, { nullable: true }) authorizationUri?: string;
  @Field(() => String, { nullable: true }) tokenUri?: string;
  @Field(() => String, { nullable: true }) revocationUri?: string;
  @Field(() => String, { nullable: true }) clientId?: string;
  @Field(() => String, { nullable: true }) clientSecret?: string;
  @Field(() => String, { nullable: true, description: 'basic or body.' }) clientAuth?: string;
  @Field(() => [String], { nullable: true }) scopes?: string[];
  @Field(() => JsonValue, { nullable: true }) authorizationParams?: unknown;
  @Field(() => String, { nullable: true }) apiKeyHeader?: string;
  @Field(() => String, { nullable: true }) apiKeyPrefix?: string;
}

@Resolver()
export class IntegrationResolver {
  @Query(() => [Integration])
  integrations(@Ctx() context: IntegrationsContext): Promise<Integration[]> {
    return listIntegrations(context);
  }

  @Query(() => Integration, { description: 'By id or slug.' })
  async integration(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<Integration> {
    return toIntegration(await findIntegration(context, id));
  }

  @Mutation(() => Integration)
  createIntegration(
    @Ctx() context: IntegrationsContext,
    @Arg('input', () => IntegrationInput) input: IntegrationInput,
  ): Promise<Integration> {
    return createIntegration(context, input);
  }

  @Mutation(() => Integration)
  updateIntegration(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => IntegrationInput) input: IntegrationInput,
  ): Promise<Integration> {
    return updateIntegration(context, id, input);
  }

  @Mutation(() => Boolean)
  async deleteIntegration(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await deleteIntegration(context, id);
    return true;
  }
}
