import { requireMember } from '@braid/access';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import { type Integration, integrationId } from '../integrations/integration.js';
import { Connection, findConnection, SHARED, toConnection } from './connection.js';

async function usableConnections({ caller, prisma }: IntegrationsContext): Promise<Connection[]> {
  const { project, user } = requireMember(caller);
  const found = await prisma.connection.findMany({
    where: { integration: { projectId: project.id }, slot: { in: [user.id, SHARED] } },
    include: { integration: true },
    orderBy: { createdAt: 'asc' },
  });
  return found.map(({ integration, ...connection }) => toConnection(connection, integration));
}

export const listConnections = useCase({
  description: 'Your own connections to integrations, and the shared ones, oldest first.',
  allow: requireMember,
  input: z.object(optionalPaging),
  output: pageOf(Connection),
  run: async (context, page) => sliceOf(await usableConnections(context), page),
});

export const getConnection = useCase({
  description: 'Your own connection to an integration, or the shared one.',
  allow: requireMember,
  input: z.strictObject({ id: integrationId }),
  output: Connection,
  run: async (context, { id }) => toConnection(...(await findConnection(context, id))),
});

export async function connectionsOfIntegrations(
  context: IntegrationsContext,
  integrations: Integration[],
): Promise<(Connection | null)[]> {
  const connections = await usableConnections(context);
  return integrations.map(({ id }) => connections.find(({ integrationId }) => integrationId === id) ?? null);
}
