import { requireMember } from '@braid/access';
import { toBraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import type { Environment } from '../../core/environment.js';
import { Outcome } from '../../core/outcome.js';
import { saveSchema } from '../../core/refresh-schema.js';
import { connectionLabelOf, type Failure, settleMerges } from '../../core/settle-merges.js';
import type { Prisma } from '../../generated/client.js';
import type { Diff, PlannedChanges } from '../../schema/diff/diff.js';
import { StepFailure } from '../../schema/plan/run-steps.js';
import { hazards } from '../../schema/plan/step.js';
import { absorb } from '../../schema/tracking/history.js';
import { takeBackup } from '../backups/take-backup.js';
import { applyChanges } from './apply-changes.js';
import { diffNow, direction, openBoth } from './diff-environments.js';
import { selectChanges } from './select-changes.js';

const MergeResult = Outcome.extend({
  migrationId: id.optional().describe('Its entry in the history.'),
  changesApplied: z.int(),
  backupId: id.nullish().describe('The backup of the target from just before.'),
  failedChangeIndex: z.int().nullish().describe("Counts from 0, in the migration's `changes`."),
}).meta({ title: 'MergeResult', description: 'The outcome of a merge or of its dry run.' });
type MergeResult = z.output<typeof MergeResult>;

interface Merge {
  source: Environment;
  target: Environment;
  diff: Diff;
  planned: PlannedChanges;
}

const countOf = ({ changes }: PlannedChanges): string =>
  `${changes.length} change${changes.length === 1 ? '' : 's'}`;

export const mergeEnvironments = useCase({
  description:
    'Applies schema changes from the source to the target in one transaction, after backing the target up.',
  allow: requireMember,
  input: direction.extend({
    changeIds: z.array(id).optional().describe('Left out, the changes that are selected by default.'),
    fingerprint: z.string().optional().describe('From the reviewed diff. A stale one is refused.'),
    dryRun: z.boolean().default(false).describe("Tries the target's real rows, and changes nothing."),
  }),
  output: MergeResult,
  async run(context, input) {
    const [source, found] = await openBoth(context, input, 'write');
    return withEnvironmentLock(context, found, 'exclusive', async (target) => {
      const diff = await diffNow(context, source, target);
      const merge = { source, target, diff, planned: selectChanges(diff, input) };
      if (input.dryRun) return tryOut(context, merge);
      return merge.planned.changes.length === 0
        ? moveBaseOnly(context, merge)
        : applyWithHistory(context, merge);
    });
  },
});

async function tryOut(context: EnvironmentsContext, merge: Merge): Promise<MergeResult> {
  try {
    await applyChanges(context, { ...merge, label: 'braid dry run' });
    const message = `Dry run: ${countOf(merge.planned)} would apply to ${merge.target.name}. Nothing was changed.`;
    return { success: true, message, changesApplied: 0 };
  } catch (error) {
    const { code, failureReason, failedChangeIndex } = failureOf(context, error, merge.planned);
    return {
      success: false,
      code,
      message: `Dry run: ${failureReason}`,
      changesApplied: 0,
      failedChangeIndex,
    };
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
      code: failure?.code ?? 'UNAVAILABLE',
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
  return { code, failureReason: message, failedChangeIndex: index < 0 ? null : index };
}
