import { type Caller, isProjectAdmin, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import type {
  Connection as StoredConnection,
  Integration as StoredIntegration,
} from '../../generated/client.js';
import { findIntegration, Integration, toIntegration } from '../integrations/integration.js';
import type { Grant } from './credential.js';

export const SHARED = 'shared';

export type Owner = Pick<StoredConnection, 'ownerUserId' | 'ownerId'>;

export const ConnectionStatus = z
  .enum(['connected', 'reconnect'])
  .meta({ title: 'ConnectionStatus', description: '`reconnect` when the provider has ended the grant.' });

export const Connection = z
  .object({
    id,
    integrationId: restOnly(id),
    integration: Integration,
    apiBaseUri: restOnly(z.string()),
    ownerId: z.string().describe('The username of the member who connected it.'),
    isShared: z.boolean(),
    status: ConnectionStatus,
    tokenExpiresAt: z.date().nullable(),
    refreshTokenExpiresAt: z.date().nullable(),
    lastAuthorizedAt: z.date(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({
    title: 'IntegrationConnection',
    description:
      "A member's or the project's stored credential for an integration. The credential is never read back.",
  });
export type Connection = z.output<typeof Connection>;

export function toConnection(stored: StoredConnection, integration: StoredIntegration): Connection {
  const { slot, ownerUserId, sealedCredential, renewAt, account, customerId, ...shown } = stored;
  return {
    ...shown,
    status: stored.status as Connection['status'],
    isShared: slot === SHARED,
    apiBaseUri: integration.apiBaseUri,
    integration: toIntegration(integration),
  };
}

const slotOf = ({ isShared }: StoredIntegration, userId: string): string => (isShared ? SHARED : userId);

/** A shared connection acts for the whole project, so only an admin may make one. */
export function newOwner(caller: Caller, { isShared }: StoredIntegration): Owner {
  const { user } = requireMember(caller);
  if (isShared && !isProjectAdmin(caller))
    throw new BraidError('FORBIDDEN', 'Only an admin may connect a shared integration.');
  return { ownerUserId: user.id, ownerId: user.username };
}

export async function saveConnection(
  { prisma }: Resources,
  integration: StoredIntegration,
  owner: Owner,
  grant: Grant,
): Promise<Connection> {
  const place = { integrationId: integration.id, slot: slotOf(integration, owner.ownerUserId) };
  const update = { ...grant, ...owner, lastAuthorizedAt: new Date() };
  const stored = await prisma.connection.upsert({
    where: { integrationId_slot: place },
    create: { ...place, ...update },
    update,
  });
  return toConnection(stored, integration);
}

/** The caller's own connection, or the shared one. */
export async function findConnection(
  context: IntegrationsContext,
  reference: string,
): Promise<[StoredConnection, StoredIntegration]> {
  const integration = await findIntegration(context, reference);
  const place = {
    integrationId: integration.id,
    slot: slotOf(integration, requireMember(context.caller).user.id),
  };
  const connection = await context.prisma.connection.findUnique({ where: { integrationId_slot: place } });
  if (!connection)
    throw new BraidError('NOT_FOUND', `You have no connection to ${integration.name}. Connect it first.`);
  return [connection, integration];
}
