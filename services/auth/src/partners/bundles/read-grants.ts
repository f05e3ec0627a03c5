import { hasEnvironmentAccess, requireMemberOrPartner } from '@braid/access';
import { asId, id } from '@braid/subgraph';
import { type Page, paging, sliceOf } from '@braid/use-cases';
import type { GraphQLSchema } from 'graphql';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { visibleClients } from '../clients/client.js';
import { graphOf } from './check-operations.js';
import { Grant, toGrant, withBundle } from './grant.js';
import { warningsOf } from './open-operations.js';

export const listGrants = useCase({
  description: 'The bundle grants of the clients that you manage, newest first.',
  allow: requireMemberOrPartner,
  input: z.object({
    clientId: id.nullish(),
    bundleId: asId(z.guid()).nullish(),
    ...paging,
    limit: paging.limit.unwrap().default(1000),
  }),
  output: z.array(Grant),
  async run({ caller, prisma }, { clientId, bundleId, limit, start }) {
    const client = visibleClients(caller);
    const grants = await prisma.bundleGrant.findMany({
      where: { client, clientId: clientId ?? undefined, bundleId: bundleId ?? undefined },
      include: withBundle,
      orderBy: { grantedAt: 'desc' },
      skip: start,
      take: limit,
    });
    return grants.map(toGrant);
  },
});

export async function warningsOfGrants(
  context: AuthContext,
  grants: Pick<Grant, 'bundle' | 'environment' | 'variables'>[],
): Promise<string[][]> {
  const schemas = new Map<string, GraphQLSchema>();
  for (const { bundle, environment } of grants) {
    const needsKeys = bundle.operations.some(({ document }) => document.includes('upsert'));
    if (needsKeys && !schemas.has(environment) && hasEnvironmentAccess(context.caller, environment, 'read'))
      schemas.set(environment, (await graphOf(context, environment)).schema);
  }
  return grants.map(({ bundle, environment, variables }) =>
    warningsOf(bundle, variables, schemas.get(environment)),
  );
}

export async function grantsOfClients(
  { caller, prisma }: AuthContext,
  clients: { id: string }[],
  page: { limit: number; start: number },
): Promise<Page<Grant>[]> {
  const grants = await prisma.bundleGrant.findMany({
    where: { client: visibleClients(caller), clientId: { in: clients.map(({ id }) => id) } },
    include: withBundle,
    orderBy: { grantedAt: 'desc' },
  });
  return clients.map(({ id }) =>
    sliceOf(grants.filter(({ clientId }) => clientId === id).map(toGrant), page),
  );
}
