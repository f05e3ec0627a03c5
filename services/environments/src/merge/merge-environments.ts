import { requireMember } from '@braid/access';
import { toBraidError } from '@braid/errors';
import { takeBackup } from '../backups/take-backup.js';
import type { EnvironmentsContext } from '../context.js';
import type { Diff, PlannedChanges } from '../diff/diff.js';
import type { Environment } from '../environments/find-environment.js';
import { withEnvironmentLock } from '../environments/lock.js';
import { saveSchema } from '../environments/refresh-schema.js';
import type { Prisma } from '../generated/client.js';
import { StepFailure } from '../plan/run-steps.js';
import { hazards } from '../plan/step.js';
import { absorb } from '../tracking/history.js';
import { applyChanges } from './apply-changes.js';
import { diffNow, type Direction, openBoth } from './diff-environments.js';
import { selectChanges, type Selection } from './select-changes.js';
import { connectionLabelOf, type Failure, settleMerges } from './settle.js';

export interface MergeResult {
  success: boolean;
  message: string;
  changesApplied: number;
  migrationId?: string;
  backupId?: string | null;
  failedChangeIndex?: number | null;
}

interface Merge {
  source: Environment;
  target: Environment;
  diff: Diff;
  planned: PlannedChanges;
}

const countOf = ({ changes }: PlannedChanges): string =>
  `${changes.length} change${changes.length === 1 ? '' : 's'}`;

export async function mergeEnvironments(
  context: EnvironmentsContext,
  input: Direction & Selection & { dryRun: boolean },
): Promise<MergeResult> {
  const [source, found] = await openBoth(context, input, 'write');
  return withEnvironmentLock(context, found, 'exclusive', async (target) => {
    const diff = await diffNow(context, source, target);
    const merge = { source, target, diff, planned: selectChanges(diff, input) };
    if (input.dryRun) return tryOut(context, merge);
    return merge.planned.changes.length === 0
      ? moveBaseOnly(context, merge)
      : applyWithHistory(context, merge);
  });
}

async function tryOut(context: EnvironmentsContext, merge: Merge): Promise<MergeResult> {
  try {
    await applyChanges(context, { ...merge, label: 'braid dry run' });
    const message = `Dry run: ${countOf(merge.planned)} would apply to ${merge.target.name}. Nothing was changed.`;
    return { success: true, message, changesApplied: 0 };
  } catch (error) {
    const { failureReason, failedChangeIndex } = failureOf(context, error, merge.planned);
    return { success: false, message: `Dry run: ${failureReason}`, changesApplied: 0, failedChangeIndex };
  }
}

/** Edits that both sides made alike become part of the base, so that a later edit of one is no conflict. */
async function moveBaseOnly(context: EnvironmentsContext, { target, diff }: Merge): Promise<MergeResult> {
  const schemaJson = JSON.stringify({
    ...diff.target,
    ...absorb(diff.target, diff.source, diff.target.objects),
  });
  await context.prisma.$transaction((transaction) =>
    saveSchema(transaction, target, target.storageName, schemaJson),
  );
  return {
    success: true,
    message: `Nothing to merge into ${target.name}.${leftBehind(diff, [])}`,
    changesApplied: 0,
  };
}

async function applyWithHistory(context: EnvironmentsContext, merge: Merge): Promise<MergeResult> {
  const { prisma } = context;
  const { source, target, diff, planned } = merge;
  const [{ id }] = await prisma.$transaction([
    prisma.migration.create({
      data: {
        projectId: target.projectId,
        sourceEnvironment: source.name,
        targetEnvironment: target.name,
        targetEnvironmentId: target.id,
        status: 'running',
        changes: planned.changes as unknown as Prisma.InputJsonArray,
        appliedById: requireMember(context.caller).user.id,
      },
    }),
    prisma.environment.update({ where: { id: target.id }, data: { status: 'merging' } }),
  ]);
  const note = async (
    data: { backupId: string } | { transactionId: string; pendingSchema: string },
  ): Promise<unknown> =>
    // The status in the condition stops a merge that has lost its lock, and been settled by another process.
    prisma.migration.update({ where: { id, status: 'running' }, data, select: { id: true } });

  let failure: Failure | undefined;
  try {
    const { backup } = await takeBackup(context, target, {
      kind: 'pre_merge',
      label: `Before merging ${source.name}`,
    });
    await note({ backupId: backup.id });
    await applyChanges(context, {
      ...merge,
      label: connectionLabelOf({ id }),
      beforeCommit: (transactionId, schema) => note({ transactionId, pendingSchema: JSON.stringify(schema) }),
    });
  } catch (error) {
    failure = failureOf(context, error, planned);
  }
  await settleMerges(context, target.id, failure);

  const { status, backupId, failureReason, failedChangeIndex } = await prisma.migration.findUniqueOrThrow({
    where: { id },
  });
  const result = { migrationId: id, backupId, failedChangeIndex };
  if (status !== 'succeeded') {
    return {
      ...result,
      success: false,
      message: `The merge failed and was rolled back. ${failureReason ?? ''}`,
      changesApplied: 0,
    };
  }
  const message = `Merged ${countOf(planned)} from ${source.name} into ${target.name}.${leftBehind(diff, planned.changes)}`;
  return { ...result, success: true, message, changesApplied: planned.changes.length };
}

function leftBehind({ changes, conflicts }: Diff, applied: PlannedChanges['changes']): string {
  const appliedIds = new Set(applied.map(({ id }) => id));
  const left = [...changes, ...conflicts].filter(({ id }) => !appliedIds.has(id));
  if (left.length === 0) return '';
  const widening = left.filter((each) => each.hazards.includes(hazards.widensAccess)).length;
  const reason = widening > 0 ? ` Of those, ${widening} would widen access.` : '';
  return ` Not selected, and still in the diff: ${left.length}.${reason}`;
}

function failureOf({ log }: EnvironmentsContext, error: unknown, planned: PlannedChanges): Failure {
  const { code, message } = toBraidError(error);
  if (code === 'INTERNAL_SERVER_ERROR') log.error({ err: error }, 'A merge failed');
  const changeId = error instanceof StepFailure ? planned.changeIdOf(error.step) : undefined;
  const index = planned.changes.findIndex(({ id }) => id === changeId);
  return { failureReason: message, failedChangeIndex: index < 0 ? null : index };
}
