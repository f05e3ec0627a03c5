import {
  DEFAULT_ENVIRONMENT,
  hasEnvironmentAccess,
  requireEnvironmentAccess,
  requireMember,
} from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { publish } from '@braid/events';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { type AccessChange, accessChanges } from '../diff/access.js';
import { align } from '../diff/align.js';
import { createEnvironment } from '../environments/create-environment.js';
import {
  type Environment,
  environmentName,
  findEnvironment,
  lookUpEnvironment,
} from '../environments/find-environment.js';
import { inTurn, withEnvironmentLock } from '../environments/lock.js';
import { recordAccessChanges } from '../environments/record-access-changes.js';
import { about, refreshSchema } from '../environments/refresh-schema.js';
import type { Backup, Prisma } from '../generated/client.js';
import { notCopied } from '../images/load-image.js';
import type { Lineage } from '../tracking/tracked-schema.js';
import { loadBackup, readLineage, requireIntact } from './read-backup.js';
import { replaceEnvironment } from './replace-environment.js';

const NAMED_IN_MESSAGE = 10;

export interface Restored {
  message: string;
  backup: Backup;
  policyChanges: AccessChange[];
}

export async function restoreBackup(
  context: EnvironmentsContext,
  input: { projectId: string; backupId: string; targetEnvironment: string; dryRun?: boolean | null },
): Promise<Restored> {
  const { id: projectId } = await resolveProject(context, input.projectId);
  requireEnvironmentAccess(context.caller, input.targetEnvironment, 'write');
  const { id: masterId } = await findEnvironment(context, projectId, DEFAULT_ENVIRONMENT);
  const { targetEnvironment: name } = parseInput(z.object({ targetEnvironment: environmentName }), input);
  const backup = await findCompletedBackup(context, projectId, input.backupId);
  await requireIntact(context, backup);
  const restored = await readLineage(context, backup);
  const omissions = notCopied(restored);
  const existing = await lookUpEnvironment(context, projectId, name);

  if (input.dryRun) {
    const policyChanges = await inTurn(projectId, () => policyChangesOf(context, restored, existing));
    const message = `Dry run: the backup is intact. Nothing was changed.${omissions}${summaryOf('It would change', policyChanges)}`;
    return { message, backup, policyChanges };
  }
  if (existing) {
    return withEnvironmentLock(context, existing, 'exclusive', async (target) => {
      const policyChanges = await policyChangesOf(context, restored, target);
      const replaced = await replaceEnvironment(context, target, backup, (transaction) =>
        announce(context, transaction, target, { backup, policyChanges }),
      );
      const message = `Restored the backup into ${name}. What it replaced is in backup ${replaced.id}.${omissions}`;
      return { message: message + summaryOf('It changed', policyChanges), backup, policyChanges };
    });
  }

  const policyChanges = await policyChangesOf(context, restored, null);
  await inTurn(projectId, () =>
    createEnvironment(context, {
      projectId,
      name,
      parentId: masterId,
      branchMode: 'FULL',
      fill: (storage) => loadBackup(context, backup, storage),
      announce: (transaction, made) => announce(context, transaction, made, { backup, policyChanges }),
    }),
  );
  await context.call(context.caller, 'auth.copyEnvironmentSettings', { projectId, from: null, to: name });
  const message = `Restored the backup as the new environment ${name}.${omissions}${summaryOf('It brought', policyChanges)}`;
  return { message, backup, policyChanges };
}

async function findCompletedBackup(
  { caller, prisma }: EnvironmentsContext,
  projectId: string,
  id: string,
): Promise<Backup> {
  const backup = isUuid(id) ? await prisma.backup.findUnique({ where: { id, projectId } }) : null;
  if (!backup || !hasEnvironmentAccess(caller, backup.environmentName, 'read'))
    throw new BraidError('NOT_FOUND', `There is no backup "${id}".`);
  if (backup.status !== 'completed')
    throw new BraidError('CONFLICT', `Backup ${id} is ${backup.status}, not completed.`);
  return backup;
}

async function policyChangesOf(
  context: EnvironmentsContext,
  restored: Lineage,
  target: Environment | null,
): Promise<AccessChange[]> {
  if (!target) return accessChanges({}, restored.objects);
  const present = await refreshSchema(context, target);
  return accessChanges(present.objects, align(restored, present).objects);
}

function summaryOf(opening: string, changes: AccessChange[]): string {
  if (changes.length === 0) return '';
  const names = changes
    .toSorted((a, b) => Number(b.widensAccess) - Number(a.widensAccess))
    .slice(0, NAMED_IN_MESSAGE)
    .map(({ objectName, widensAccess }) => objectName + (widensAccess ? ' (widens access)' : ''));
  const more = changes.length > names.length ? `, and ${changes.length - names.length} more` : '';
  return ` ${opening} these policies: ${names.join(', ')}${more}.`;
}

async function announce(
  { caller }: EnvironmentsContext,
  transaction: Prisma.TransactionClient,
  target: Environment,
  { backup, policyChanges }: Omit<Restored, 'message'>,
): Promise<void> {
  const { subject, data } = about(target);
  const userId = requireMember(caller).user.id;
  await publish(transaction, {
    type: 'environments.environment-restored.v1',
    subject,
    data: { ...data, backupId: backup.id, userId },
  });
  await recordAccessChanges(transaction, target, policyChanges, { userId, through: 'restore' });
}
