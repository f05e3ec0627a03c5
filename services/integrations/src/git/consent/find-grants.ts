import { requireSystem } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { isUuid } from '@braid/database';
import type { IntegrationsContext } from '../../context.js';

export async function findGrants(
  { caller, prisma }: IntegrationsContext,
  { clientId, grantId }: CallInput<'integrations.findGrants'>,
): Promise<CallOutput<'integrations.findGrants'>> {
  requireSystem(caller);
  if (grantId !== undefined && !isUuid(grantId)) return [];
  const grants = await prisma.consent.findMany({
    where: { id: grantId, clientId, customerId: null, revokedAt: null },
    include: { approvals: { select: { connectionId: true } } },
  });
  return grants.map(({ id, permissions, approvals }) => ({
    id,
    permissions,
    connectionIds: approvals.map(({ connectionId }) => connectionId),
  }));
}
