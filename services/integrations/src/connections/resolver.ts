import { DateTime, JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { IntegrationsContext } from '../context.js';
import { Integration } from '../providers/resolver.js';
import { connect } from './connect.js';
import { findConnection, listConnections, toConnection } from './connection.js';
import { disconnect } from './disconnect.js';

@ObjectType('IntegrationConnection')
class IntegrationConnection {
  @Field(() => ID) id!: string;
  @Field(() => Integration) integration!: Integration;
  @Field(() => String) ownerId!: string;
  @Field(() => Boolean) isShared!: boolean;
  @Field(() => String, { description: 'connected, or reconnect when the provider has ended the grant.' })
  status!: string;
  @Field(() => DateTime, { nullable: true }) tokenExpiresAt!: Date | null;
  @Field(() => DateTime, { nullable: true }) refreshTokenExpiresAt!: Date | null;
  @Field(() => DateTime) lastAuthorizedAt!: Date;
}

@Resolver()
export class ConnectionResolver {
  @Query(() => [IntegrationConnection], { description: "The caller's own, and the shared ones." })
  integrationConnections(@Ctx() context: IntegrationsContext): Promise<IntegrationConnection[]> {
    return listConnections(context);
  }

  @Query(() => IntegrationConnection)
  async integrationConnection(
    @Ctx() context: IntegrationsContext,
    @Arg('integrationId', () => ID) id: string,
  ): Promise<IntegrationConnection> {
    return toConnection(...(await findConnection(context, id)));
  }

  @Mutation(() => IntegrationConnection)
  connectIntegration(
    @Ctx() context: IntegrationsContext,
    @Arg('integrationId', () => ID) id: string,
    @Arg('credential', () => JsonValue) credential: unknown,
  ): Promise<IntegrationConnection> {
    return connect(context, id, credential);
  }

  @Mutation(() => Boolean)
  async disconnectIntegration(
    @Ctx() context: IntegrationsContext,
    @Arg('integrationId', () => ID) id: string,
  ): Promise<boolean> {
    await disconnect(context, id);
    return true;
  }
}
