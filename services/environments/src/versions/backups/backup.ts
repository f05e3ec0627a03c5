import { hasEnvironmentAccess } from '@braid/access';
import { id, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { AccessChangeType } from '../../core/api-types.js';
import { Outcome } from '../../core/outcome.js';
import type { Backup, Prisma } from '../../generated/client.js';

export const BackupType = z
  .object({
    id,
    environmentId: restOnly(id),
    environmentName: z.string(),
    kind: z
      .enum(['manual', 'pre_merge', 'pre_restore'])
      .meta({ title: 'BackupKind', description: 'Why a backup was taken.' }),
    label: z.string().nullable(),
    status: z
      .enum(['running', 'completed', 'failed'])
      .meta({ title: 'BackupStatus', description: 'Only a completed backup can be restored.' }),
    checksum: z.string().nullable().describe('SHA-256 of the archive.'),
    createdAt: z.date(),
  })
  .meta({ title: 'Backup', description: "An environment's schema, rows and counters at one instant." });
export type BackupType = z.output<typeof BackupType>;

export const BackupResult = Outcome.extend({
  backup: BackupType.optional(),
  policyChanges: z
    .array(AccessChangeType)
    .optional()
    .describe('The policies that a restore changed, or in a dry run would change.'),
}).meta({ title: 'BackupResult', description: 'The outcome of a backup or a restore.' });

export const toBackup = (stored: Backup): BackupType => BackupType.parse(stored);

/** Newest first, and only those of environments that the caller may read. */
export async function readableBackups(
  { caller, prisma }: EnvironmentsContext,
  where: Prisma.BackupWhereInput,
): Promise<BackupType[]> {
  const backups = await prisma.backup.findMany({ where, orderBy: { createdAt: 'desc' } });
  return backups
    .filter(({ environmentName }) => hasEnvironmentAccess(caller, environmentName, 'read'))
    .map(toBackup);
}
