import { randomUUID } from 'node:crypto';
import { requireEnvironmentAccess, requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import type { IntegrationsContext } from '../../context.js';

import { columnIdsOf } from '../core/webhook.js';

export const NO_SECRET = '';

/** A branch must not call the receivers of its source, so the copies are inactive and have no secret. */
export async function copyWebhooks(
  { caller, prisma }: IntegrationsContext,
  { from, environmentId }: CallInput<'integrations.copyWebhooks'>,
): Promise<CallOutput<'integrations.copyWebhooks'>> {
  const { project, environment } = requireMember(caller);
  requireEnvironmentAccess(caller, from, 'read');
  requireEnvironmentAccess(caller, environment, 'write');
  const originals = await prisma.webhook.findMany({
    where: { projectId: project.id, environment: from },
    omit: {
      createdAt: true,
      updatedAt: true,
      sealedPreviousSecret: true,
      consecutiveFailures: true,
      pausedUntil: true,
    },
  });
  const copy = { environment, environmentId, active: false, sealedSecret: NO_SECRET };
  const { count } = await prisma.webhook.createMany({
    data: originals.map((each) => ({
      ...each,
      ...copy,
      id: randomUUID(),
      columnIds: [...columnIdsOf(each)],
    })),
  });
  return { copied: count };
}
