import {
  DEFAULT_ENVIRONMENT,
  hasEnvironmentAccess,
  requireEnvironmentAccess,
  requireMember,
} from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { resolveProject } from '@braid/service';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { inProject } from '../../core/api-types.js';
import { createEnvironment } from '../../core/create-environment.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import { type Environment, environmentName, eventScopeOf } from '../../core/environment.js';
import { findEnvironment, lookUpEnvironment } from '../../core/find-environment.js';
import { withConnectionSlot } from '../../core/locks.js';
import { recordAccessChanges } from '../../core/record-access-changes.js';
import { refreshSchema } from '../../core/refresh-schema.js';
import type { Backup, Prisma } from '../../generated/client.js';
import { type AccessChange, accessChanges } from '../../schema/diff/access.js';
import { align } from '../../schema/diff/align.js';
import type { Lineage } from '../../schema/tracking/tracked-schema.js';
import { notCopied } from '../../storage/images/load-image.js';
import { BackupResult, toBackup } from './backup.js';
import { loadBackup, readLineage, requireIntact } from './read-backup.js';
import { replaceEnvironment } from './replace-environment.js';

const NAMED_IN_MESSAGE = 10;

export const restoreBackup = useCase({
  description: 'Restores a backup into an environment, after backing up what it replaces, or into a new one.',
  allow: requireMember,
  input: inProject.extend({
    backupId: id,
    targetEnvironment: environmentName.describe('An environment to replace, or the name of a new one.'),
    dryRun: z
      .boolean()
      .default(false)
      .describe('Checks the backup and lists `policyChanges`, and changes nothing.'),
  }),
  output: BackupResult,
  async run(context, input) {
    const { id: projectId } = await resolveProject(context, input.projectId);
    requireEnvironmentAccess(context.caller, input.targetEnvironment, 'write');
    const { id: masterId } = await findEnvironment(context, projectId, DEFAULT_ENVIRONMENT);
    const name = input.targetEnvironment;
    const backup = await findCompletedBackup(context, projectId, input.backupId);
    await requireIntact(context, backup);
    const restored = await readLineage(context, backup);
    const omissions = notCopied(restored);
    const done = { success: true, backup: toBackup(backup) };
    const existing = await lookUpEnvironment(context, projectId, name);

    if (input.dryRun) {
      const policyChanges = await withConnectionSlot(projectId, () =>
        policyChangesOf(context, restored, existing),
      );
      const message = `Dry run: the backup is intact. Nothing was changed.${omissions}${summaryOf('It would change', policyChanges)}`;
      return { ...done, message, policyChanges };
    }
    if (existing) {
      return withEnvironmentLock(context, existing, 'exclusive', async (target) => {
        const policyChanges = await policyChangesOf(context, restored, target);
        const replaced = await replaceEnvironment(context, target, backup, (transaction) =>
          announce(context, transaction, target, { backup, policyChanges }),
        );
        const message = `Restored the backup into ${name}. What it replaced is in backup ${replaced.id}.${omissions}`;
        return { message: message + summaryOf('It changed', policyChanges), ...done, policyChanges };
      });
    }

    const policyChanges = await policyChangesOf(context, restored, null);
    await withConnectionSlot(projectId, () =>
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
    return { ...done, message, policyChanges };
  },
});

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
  { backup, policyChanges }: { backup: Backup; policyChanges: AccessChange[] },
): Promise<void> {
  const { subject, data } = eventScopeOf(target);
  const userId = requireMember(caller).user.id;
  await publish(transaction, {
    type: 'environments.environment-restored.v1',
    subject,
    data: { ...data, backupId: backup.id, userId },
  });
  await recordAccessChanges(transaction, target, policyChanges, { userId, through: 'restore' });
}
