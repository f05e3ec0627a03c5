import type { Caller } from '@braid/access';
import type { Transaction } from '../../context.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import type { Client as StoredClient, Prisma } from '../../generated/client.js';
import { applyChange, deletionOfClient } from './change-client.js';
import { SECRET_PREFIX } from './create-client.js';

export const clientFates = ['rotate', 'delete'] as const;

export function clientsKnownTo(transaction: Transaction, userId: string): Promise<StoredClient[]> {
  return transaction.client.findMany({
    where: { OR: [{ ownerUserId: userId }, { shownTo: { has: userId } }], deletedAt: null },
    orderBy: { createdAt: 'asc' },
  });
}

/** Leaves a member who is being deleted no way to act as their clients, or to hear their events. */
export async function settleClients(
  transaction: Transaction,
  caller: Caller,
  userId: string,
  { fate, heirUserId }: { fate: (typeof clientFates)[number]; heirUserId: string },
): Promise<void> {
  for (const client of await clientsKnownTo(transaction, userId)) {
    const [action, data] =
      fate === 'delete'
        ? ['clientDeleted', deletionOfClient()]
        : client.ownerUserId === userId
          ? ['clientHandedOver', { ...lockOut(client), owner: { connect: { id: heirUserId } } }]
          : ['clientSecretRotated', lockOut(client)];
    await applyChange(transaction, caller, client.id, action, data);
  }
}

function lockOut({ secretHash }: StoredClient): Prisma.ClientUpdateInput {
  const revoke = (where: Prisma.ClientTokenScalarWhereInput): Prisma.ClientUpdateInput['tokens'] => ({
    updateMany: { where: { ...where, revokedAt: null }, data: { revokedAt: new Date() } },
  });
  // A public client is known only by its redirect addresses, which the member chose, so it waits for an admin.
  if (secretHash === null) return { enabled: false, allowedEvents: [], tokens: revoke({}) };
  return {
    // Nobody is shown this one. The owner rotates again to get a secret.
    secretHash: hashSecret(newSecret(SECRET_PREFIX)),
    previousSecretHash: null,
    overlapEndsAt: null,
    shownTo: [],
    // Its webhooks go to addresses that the member chose.
    allowedEvents: [],
    // A refresh token is of no use without the secret, and spares a customer from consenting again.
    tokens: revoke({ isRefresh: false }),
  };
}
