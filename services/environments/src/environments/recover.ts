import { BraidError } from '@braid/errors';
import { discardUnfinishedBackups } from '../backups/take-backup.js';
import type { Resources } from '../context.js';
import { settleMerges } from '../merge/settle.js';
import { dropStorage } from '../storage/provision.js';
import { withLocks } from './lock.js';

/** Finishes or undoes what a process left when it died. Work that is alive holds its environment's lock. */
export async function recoverInterruptedWork(resources: Resources): Promise<undefined> {
  const { prisma } = resources;
  const suspects = await prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Environment" WHERE status = 'branching'
    UNION SELECT "targetEnvironmentId" FROM "Migration" WHERE status = 'running'
    UNION SELECT "environmentId" FROM "Backup" WHERE status = 'running'
    UNION SELECT "madeFor" FROM "Storage" WHERE name NOT IN (SELECT "storageName" FROM "Environment")`;

  for (const { id } of suspects) {
    await withLocks(resources, [{ environmentId: id }], async () => {
      await settleMerges(resources, id);
      await discardUnfinishedBackups(resources, id);
      await prisma.environment.deleteMany({ where: { id, status: 'branching' } });
      const garbage = await prisma.storage.findMany({
        where: { madeFor: id, environment: null },
        select: { name: true },
      });
      for (const { name } of garbage) await dropStorage(resources, name);
    }).catch((error: unknown) => {
      if (error instanceof BraidError && error.code === 'ENVIRONMENT_LOCKED') return;
      resources.log.warn({ err: error, environmentId: id }, 'Recovery failed and will run again');
    });
  }
}
