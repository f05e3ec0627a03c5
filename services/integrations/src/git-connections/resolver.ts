import { DateTime, JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { createGrant, listGrants, revokeGrant } from '../consent/grants.js';
import type { IntegrationsContext } from '../context.js';
import {
  connectByHand,
  listGitConnections,
  openGitConnection,
  removeGitConnection,
} from './git-connection.js';

@ObjectType('GitConnection')
class GitConnection {
  @Field(() => ID) id!: string;
  @Field(() => String) provider!: string;
  @Field(() => String) owner!: string;
  @Field(() => String, { description: 'connected or reconnect.' }) status!: string;
  @Field(() => JsonValue) account!: unknown;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('GitGrant', {
  description: "A client's access to connections, by a customer's consent or the admin key.",
})
class GitGrant {
  @Field(() => ID) id!: string;
  @Field(() => ID) clientId!: string;
  @Field(() => String, { nullable: true }) customerRef!: string | null;
  @Field(() => [ID]) connectionIds!: string[];
  @Field(() => [String]) permissions!: string[];
  @Field(() => [String], { nullable: true, description: 'Full names. Null for all.' }) repositories!:
    string[] | null;
  @Field(() => DateTime, { nullable: true }) revokedAt!: Date | null;
}

@Resolver()
export class GitConnectionResolver {
  @Query(() => [GitConnection])
  gitConnections(@Ctx() context: IntegrationsContext): Promise<GitConnection[]> {
    return listGitConnections(context);
  }

  @Query(() => [GitGrant])
  gitGrants(
    @Ctx() context: IntegrationsContext,
    @Arg('clientId', () => ID, { nullable: true }) clientId?: string | null,
  ): Promise<GitGrant[]> {
    return listGrants(context, { clientId: clientId ?? undefined });
  }

  @Mutation(() => GitConnection)
  connectGitAccount(
    @Ctx() context: IntegrationsContext,
    @Arg('provider', () => String) provider: string,
    @Arg('accessToken', () => String) accessToken: string,
    @Arg('organization', () => String, { nullable: true }) organization?: string,
  ): Promise<GitConnection> {
    return connectByHand(context, { provider, accessToken, organization });
  }

  @Mutation(() => Boolean)
  async disconnectGitAccount(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await removeGitConnection(context, await openGitConnection(context, id));
    return true;
  }

  @Mutation(() => GitGrant)
  grantGitConnection(
    @Ctx() context: IntegrationsContext,
    @Arg('clientId', () => ID) clientId: string,
    @Arg('connectionId', () => ID) connectionId: string,
    @Arg('permissions', () => [String], { nullable: true }) permissions?: string[],
    @Arg('repositories', () => [String], { nullable: true }) repositories?: string[],
  ): Promise<GitGrant> {
    return createGrant(context, { clientId, connectionId, permissions, repositories });
  }

  @Mutation(() => Boolean)
  async revokeGitGrant(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await revokeGrant(context, id);
    return true;
  }
}
