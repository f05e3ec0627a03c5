import { BraidError, causeOf } from '@braid/errors';
import type { Resources } from '../../context.js';
import type { Connection, Integration } from '../../generated/client.js';
import { credentialOf, type Grant } from './credential.js';
import { requestTokens } from './token-endpoint.js';

const RETRY_RENEWAL_MS = 300_000;
const DEAD = { status: 'reconnect', renewAt: null };

/**
 * Returns the connection with a newer token than `stale` has, or marked "reconnect".
 * A refresh token may be good for one use, so the provider is asked once however many requests and processes wait.
 */
export function refresh(
  resources: Resources,
  integration: Integration,
  stale: Pick<Connection, 'id' | 'sealedCredential'>,
): Promise<Connection> {
  const { refreshes } = resources;
  const running =
    refreshes.get(stale.id) ??
    refreshUnderLock(resources, integration, stale).finally(() => refreshes.delete(stale.id));
  refreshes.set(stale.id, running);
  return running;
}

function refreshUnderLock(
  resources: Resources,
  integration: Integration,
  stale: Pick<Connection, 'id' | 'sealedCredential'>,
): Promise<Connection> {
  const where = { id: stale.id };
  return resources.prisma.$transaction(
    async (transaction) => {
      await transaction.$executeRaw`SELECT FROM "Connection" WHERE id = ${stale.id}::uuid FOR UPDATE`;
      const current = await transaction.connection.findUnique({ where });
      if (!current)
        throw new BraidError('NOT_FOUND', `The connection to ${integration.name} has been removed.`);
      if (current.sealedCredential !== stale.sealedCredential || current.status !== 'connected')
        return current;
      return transaction.connection.update({
        where,
        data: await renewedGrant(resources, integration, current),
      });
    },
    { maxWait: 30_000, timeout: 60_000 },
  );
}

async function renewedGrant(
  resources: Resources,
  integration: Integration,
  connection: Connection,
): Promise<Partial<Grant>> {
  const { refreshToken } = credentialOf(resources.vault, connection);
  if (!refreshToken) return DEAD;
  try {
    return await requestTokens(resources, integration, {
      grant_type: 'refresh_token',
      refresh_token: refreshToken,
    });
  } catch (error) {
    if (error instanceof BraidError && error.code === 'RECONNECT_REQUIRED') return DEAD;
    throw error;
  }
}

export async function renewIdleConnections(resources: Resources): Promise<undefined> {
  const { prisma, log } = resources;
  const due = await prisma.connection.findMany({
    where: { renewAt: { lte: new Date() } },
    include: { integration: true },
    take: 4,
  });
  await Promise.all(
    due.map(({ integration, ...connection }) =>
      refresh(resources, integration, connection).catch((error: unknown) => {
        log.warn({ integrationId: integration.id }, `A token could not be renewed: ${causeOf(error)}`);
        return prisma.connection.updateMany({
          where: { id: connection.id },
          data: { renewAt: new Date(Date.now() + RETRY_RENEWAL_MS) },
        });
      }),
    ),
  );
}
