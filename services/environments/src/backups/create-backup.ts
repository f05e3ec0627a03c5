import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { openEnvironment } from '../environments/find-environment.js';
import { withEnvironmentLock } from '../environments/lock.js';
import type { Backup } from '../generated/client.js';
import { takeBackup } from './take-backup.js';

export async function createBackup(
  context: EnvironmentsContext,
  input: { projectId: string; environmentName: string; label?: string | null },
): Promise<{ message: string; backup: Backup }> {
  const found = await openEnvironment(context, input.projectId, input.environmentName, 'write');
  const { label } = parseInput(z.object({ label: z.string().max(200).nullish() }), input);
  const { backup, omissions } = await withEnvironmentLock(context, found, 'shared', (environment) =>
    takeBackup(context, environment, { kind: 'manual', label }),
  );
  return { message: `Backed up ${found.name}.${omissions}`, backup };
}
