import type { LockMode } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { Resources } from '../context.js';
import { resumeWrites } from '../storage/suspend-writes.js';
import { type Environment, withStorage } from './environment.js';
import { type Lock, withConnectionSlot, withLocks } from './locks.js';
import { settleMerges } from './settle-merges.js';

/** How long a merge waits for the schema edits and branches that began before it. */
const PATIENCE_MS = 15_000;

/** Waits for a connection slot, and then does as `holdEnvironmentLock`. */
export const withEnvironmentLock: typeof holdEnvironmentLock = (resources, environment, mode, work) =>
  withConnectionSlot(environment.projectId, () => holdEnvironmentLock(resources, environment, mode, work));

/**
 * A merge, restore or delete has an environment to itself. Schema edits, and branches and backups from it,
 * share it. Reading and writing rows takes no lock. `work` gets the environment as it is under the lock.
 */
export function holdEnvironmentLock<Result>(
  resources: Resources,
  { id, name }: Pick<Environment, 'id' | 'projectId' | 'name'>,
  mode: LockMode,
  work: (current: Environment) => Promise<Result>,
): Promise<Result> {
  const busy = `Environment ${name} is locked: a merge or restore is in progress. Try again when it has finished.`;
  const inUse = `Environment ${name} is locked: a schema edit, branch or backup is still running.`;
  const locks: Lock[] =
    mode === 'shared'
      ? [{ environmentId: id, mode, busy }]
      : [
          { name: `writer of ${id}`, busy },
          { environmentId: id, waitMs: PATIENCE_MS, busy: inUse },
        ];

  return withLocks(resources, locks, async () => {
    // Whoever left a merge running no longer holds the lock.
    await settleMerges(resources, id);
    const current = await resources.prisma.environment.findUnique({ where: { id }, include: withStorage });
    if (!current) throw new BraidError('NOT_FOUND', `Environment ${name} has been deleted.`);
    // The same goes for a restore that left its writes suspended.
    if (current.storage.writesSuspended) await resumeWrites(resources, id);
    return work(current);
  });
}
