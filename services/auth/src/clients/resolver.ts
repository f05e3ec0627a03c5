import { requireMember, scopeCatalogue } from '@braid/access';
import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { deleteClient, governClient, rotateSecret, updateClient } from './change-client.js';
import { openClient, toClient } from './client.js';
import { createClient } from './create-client.js';
import { listClients } from './read-clients.js';

@ObjectType('OAuthScope')
class OAuthScope {
  @Field(() => String) name!: string;
  @Field(() => String) label!: string;
  @Field(() => String) description!: string;
}

@ObjectType('OAuthClient')
class OAuthClient {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => ID, { nullable: true, description: 'Null if its owner was deleted and nobody took it over.' })
  ownerUserId!: string | null;
  @Field(() => Boolean) isPublic!: boolean;
  @Field(() => [String]) grantTypes!: string[];
  @Field(() => [String]) redirectUris!: string[];
  @Field(() => [String]) scopes!: string[];
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => Boolean) allowServiceTokens!: boolean;
  @Field(() => Boolean) enforcePkce!: boolean;
  @Field(() => [String]) allowedEvents!: string[];
  @Field(() => Int, { nullable: true, description: 'Null for no limit.' }) requestsPerMinute!: number | null;
  @Field(() => DateTime, { nullable: true, description: 'Until when the previous secret works.' })
  overlapEndsAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('OAuthClientWithSecret')
class OAuthClientWithSecret extends OAuthClient {
  @Field(() => String, { nullable: true, description: 'Shown this once. A public client has none.' })
  secret!: string | null;
}

@InputType('OAuthClientFields')
class OAuthClientFields {
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => [String], { nullable: true }) grantTypes?: string[];
  @Field(() => [String], { nullable: true }) redirectUris?: string[];
  @Field(() => [String], { nullable: true }) scopes?: string[];
}

@InputType('CreateOAuthClientInput')
class CreateOAuthClientInput extends OAuthClientFields {
  @Field(() => String) name!: string;
  @Field(() => Boolean, { nullable: true, description: 'For an app that can keep no secret.' })
  isPublic?: boolean;
  @Field(() => String, { nullable: true, description: 'For admins: the member who owns it.' }) owner?: string;
}

@InputType('UpdateOAuthClientInput')
class UpdateOAuthClientInput extends OAuthClientFields {
  @Field(() => String, { nullable: true }) name?: string;
}

@InputType('OAuthGovernanceInput')
class OAuthGovernanceInput {
  @Field(() => Boolean, { nullable: true }) enabled?: boolean;
  @Field(() => Boolean, { nullable: true }) allowServiceTokens?: boolean;
  @Field(() => Boolean, { nullable: true }) enforcePkce?: boolean;
  @Field(() => [String], { nullable: true }) allowedEvents?: string[];
  @Field(() => Int, { nullable: true }) requestsPerMinute?: number | null;
  @Field(() => [String], { nullable: true }) redirectUris?: string[];
}

@Resolver()
export class ClientResolver {
  @Query(() => [OAuthScope])
  oauthScopes(@Ctx() { caller }: AuthContext): OAuthScope[] {
    requireMember(caller);
    return scopeCatalogue;
  }

  @Query(() => [OAuthClient])
  oauthClients(@Ctx() context: AuthContext): Promise<OAuthClient[]> {
    return listClients(context);
  }

  @Query(() => OAuthClient)
  async oauthClient(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<OAuthClient> {
    return toClient(await openClient(context, id));
  }

  @Mutation(() => OAuthClientWithSecret)
  createOAuthClient(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateOAuthClientInput) input: CreateOAuthClientInput,
  ): Promise<OAuthClientWithSecret> {
    return createClient(context, input);
  }

  @Mutation(() => OAuthClient)
  updateOAuthClient(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateOAuthClientInput) input: UpdateOAuthClientInput,
  ): Promise<OAuthClient> {
    return updateClient(context, id, input);
  }

  @Mutation(() => OAuthClient, { description: 'For admins.' })
  governOAuthClient(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => OAuthGovernanceInput) input: OAuthGovernanceInput,
  ): Promise<OAuthClient> {
    return governClient(context, id, input);
  }

  @Mutation(() => OAuthClientWithSecret)
  rotateOAuthClientSecret(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('overlapSeconds', () => Int, { defaultValue: 0 }) overlapSeconds: number,
  ): Promise<OAuthClientWithSecret> {
    return rotateSecret(context, id, { overlapSeconds });
  }

  @Mutation(() => Boolean, { description: 'Its tokens, grants and webhooks end with it.' })
  async deleteOAuthClient(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteClient(context, id);
    return true;
  }
}
