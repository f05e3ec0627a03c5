import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import { withLocks } from '../../core/locks.js';
import { settleMerges } from '../../core/settle-merges.js';
import { clearLeftovers } from '../../storage/leftovers.js';
import { discardIfAbandoned } from '../backups/take-backup.js';

/** Finishes or undoes what a process left when it died. Work that is alive holds a lock, and is passed over. */
export async function recoverInterruptedWork(resources: Resources): Promise<undefined> {
  const { prisma, log } = resources;
  const passOver = (error: unknown): void => {
    if (error instanceof BraidError && error.code === 'ENVIRONMENT_LOCKED') return;
    log.warn({ err: error }, 'Recovery failed and will run again');
  };
  const environments = await prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Environment" WHERE status = 'branching'
    UNION SELECT "targetEnvironmentId" FROM "Migration" WHERE status = 'running'
    UNION SELECT "madeFor" FROM "Storage" WHERE "writesSuspended" OR name NOT IN (SELECT "storageName" FROM "Environment")`;
  for (const { id } of environments) await recoverEnvironment(resources, id).catch(passOver);

  for (const { id } of await prisma.backup.findMany({ where: { status: 'running' } })) {
    await discardIfAbandoned(resources, id).catch(passOver);
  }
}

/** A shared lock is enough to know that the work is dead, and turns away nobody if it has only just ended. */
function recoverEnvironment(resources: Resources, id: string): Promise<void> {
  const { prisma } = resources;
  return withLocks(
    resources,
    [{ name: `recovery of ${id}` }, { environmentId: id, mode: 'shared' }],
    async () => {
      await settleMerges(resources, id);
      await prisma.environment.deleteMany({ where: { id, status: 'branching' } });
      await clearLeftovers(resources, id);
    },
  );
}
