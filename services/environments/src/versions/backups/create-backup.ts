import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { inEnvironment } from '../../core/api-types.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import { openEnvironment } from '../../core/find-environment.js';
import { BackupResult, toBackup } from './backup.js';
import { takeBackup } from './take-backup.js';

export const createBackup = useCase({
  description: "Backs up an environment's schema, rows and counters. Reads and writes go on meanwhile.",
  allow: requireMember,
  input: inEnvironment.extend({ label: z.string().max(200).optional().describe('A note to find it by.') }),
  output: BackupResult,
  async run(context, { projectId, environmentName, label }) {
    const found = await openEnvironment(context, projectId, environmentName, 'write');
    const { backup, omissions } = await withEnvironmentLock(context, found, 'shared', (environment) =>
      takeBackup(context, environment, { kind: 'manual', label }),
    );
    return { success: true, message: `Backed up ${found.name}.${omissions}`, backup: toBackup(backup) };
  },
});
