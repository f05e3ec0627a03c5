import type { Resources } from '../../context.js';
import { blobKeyOf } from './take-backup.js';

/** Removes backups that are past their retention, except the newest complete one of each environment. */
export async function expireBackups({ prisma, blobs, settings }: Resources): Promise<undefined> {
  const days = settings.BRAID_BACKUP_RETENTION_DAYS;
  if (days === 0) return;
  const expired = await prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Backup" old
    WHERE "createdAt" < now() - ${days}::float8 * interval '1 day' AND (status = 'failed' OR (status = 'completed' AND EXISTS (
      SELECT FROM "Backup" newer WHERE newer."projectId" = old."projectId" AND newer."environmentId" = old."environmentId"
        AND newer.status = 'completed' AND newer."createdAt" > old."createdAt")))`;
  for (const backup of expired) {
    await blobs.remove(blobKeyOf(backup));
    await prisma.backup.deleteMany({ where: { id: backup.id } });
  }
}
