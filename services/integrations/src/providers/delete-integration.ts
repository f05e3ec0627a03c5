import { requireProjectAdmin } from '@braid/access';
import { revoke } from '../connections/token-endpoint.js';
import type { IntegrationsContext } from '../context.js';
import { findIntegration } from './integration.js';

/** Its connections are revoked and go with it. */
export async function deleteIntegration(
  context: IntegrationsContext,
  reference: string | undefined,
): Promise<void> {
  const { prisma } = context;
  requireProjectAdmin(context.caller);
  const integration = await findIntegration(context, reference);
  const connections = await prisma.connection.findMany({ where: { integrationId: integration.id } });
  await prisma.integration.deleteMany({ where: { id: integration.id } });
  await Promise.all(connections.map((connection) => revoke(context, integration, connection)));
}
