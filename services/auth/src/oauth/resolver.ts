import { requireMember } from '@braid/access';
import { DateTime } from '@braid/subgraph';
import { Arg, Args, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { PagingArgs } from '../paging-args.js';
import { rotateOAuthKeys } from '../tokens/rotate-keys.js';
import { inspectToken, listTokens } from './read-tokens.js';
import { revokeTokenById } from './revoke.js';
import { mintServiceToken } from './service-token.js';

@ObjectType('OAuthToken')
class OAuthToken {
  @Field(() => ID) id!: string;
  @Field(() => ID) clientId!: string;
  @Field(() => Boolean) active!: boolean;
  @Field(() => String, { nullable: true, description: 'The member who authorized it.' }) username!:
    string | null;
  @Field(() => String) issuedBy!: string;
  @Field(() => [String]) permissions!: string[];
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) expiresAt!: Date;
  @Field(() => DateTime, { nullable: true }) revokedAt!: Date | null;
}

@ObjectType('ServiceToken')
class ServiceToken {
  @Field(() => ID) id!: string;
  @Field(() => String, { description: 'Shown this once.' }) accessToken!: string;
  @Field(() => [String]) scopes!: string[];
  @Field(() => DateTime) expiresAt!: Date;
}

@Resolver()
export class OAuthTokenResolver {
  @Query(() => [OAuthToken], { description: 'Newest first.' })
  oauthTokens(
    @Ctx() context: AuthContext,
    @Args(() => PagingArgs) { limit, start }: PagingArgs,
    @Arg('clientId', () => ID, { nullable: true }) clientId?: string,
  ): Promise<OAuthToken[]> {
    return listTokens(context, {
      limit,
      start,
      clientId,
      tenantId: requireMember(context.caller).project.id,
    });
  }

  @Query(() => OAuthToken, { nullable: true })
  inspectOAuthToken(
    @Ctx() context: AuthContext,
    @Arg('token', () => String) token: string,
  ): Promise<OAuthToken | null> {
    return inspectToken(context, { token });
  }

  @Mutation(() => ServiceToken)
  mintServiceToken(
    @Ctx() context: AuthContext,
    @Arg('clientId', () => ID) clientId: string,
    @Arg('scopes', () => [String], { nullable: true }) scopes?: string[],
    @Arg('expiresIn', () => Int, { nullable: true, description: 'In seconds. By default, a day.' })
    expiresIn?: number,
  ): Promise<ServiceToken> {
    return mintServiceToken(context, clientId, { scopes, expiresIn });
  }

  @Mutation(() => Boolean)
  async revokeOAuthToken(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await revokeTokenById(context, id);
    return true;
  }

  @Mutation(() => Boolean, { description: 'For the admin key. Live tokens stay valid.' })
  async rotateOAuthKeys(@Ctx() context: AuthContext): Promise<boolean> {
    await rotateOAuthKeys(context);
    return true;
  }
}
