import { setTimeout as sleep } from 'node:timers/promises';
import { withSession } from '@braid/user-sql';
import type { Resources } from '../../context.js';
import type { Environment } from '../../core/environment.js';
import { saveSchema } from '../../core/refresh-schema.js';
import type { Backup, Prisma } from '../../generated/client.js';
import { syncCaptureTriggers } from '../../storage/capture-triggers.js';
import { clearLeftovers } from '../../storage/leftovers.js';
import { createStorage } from '../../storage/provision.js';
import { requireStillSuspended, suspendWrites } from '../../storage/suspend-writes.js';
import { loadBackup } from './read-backup.js';
import { takeBackup } from './take-backup.js';

/** Lets reads that began on the old version end before it is dropped. */
const SWAP_GRACE_MS = 250;

/**
 * Builds the backup's version aside while the old one serves, and swaps it in. Returns the backup of the old one.
 * The caller holds the lock, and `announce` runs in the transaction of the swap.
 */
export async function replaceEnvironment(
  resources: Resources,
  target: Environment,
  backup: Backup,
  announce: (transaction: Prisma.TransactionClient) => Promise<void>,
): Promise<Backup> {
  const storage = await createStorage(resources, target.id);
  try {
    const schema = await loadBackup(resources, backup, storage);
    // A write after this backup's snapshot would be in neither version.
    await suspendWrites(resources, target.storageName);
    const label = `Before restoring ${backup.id}`;
    const { backup: replaced } = await takeBackup(resources, target, { kind: 'pre_restore', label });
    await withSession(resources, storage, (client) =>
      syncCaptureTriggers(resources, client, target.id, schema),
    );

    await resources.prisma.$transaction(async (transaction) => {
      await transaction.environment.update({ where: { id: target.id }, data: { storageName: storage.name } });
      await requireStillSuspended(transaction, target.storageName);
      await saveSchema(transaction, target, storage.name, JSON.stringify(schema));
      await announce(transaction);
      await transaction.migration.updateMany({
        where: {
          targetEnvironmentId: target.id,
          status: 'succeeded',
          OR: [{ backupId: backup.id }, { createdAt: { gt: backup.createdAt } }],
        },
        data: { status: 'rolled_back' },
      });
    });
    await sleep(SWAP_GRACE_MS);
    return replaced;
  } finally {
    // An error does not say whether the swap committed, so the database is asked which version is left over.
    await clearLeftovers(resources, target.id).catch((error: unknown) =>
      resources.log.warn({ err: error }, 'A restore left its clearing up to recovery'),
    );
  }
}
