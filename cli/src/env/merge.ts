import checkbox, { Separator } from '@inquirer/checkbox';
import { type Action, type Options, type Outcome, reportOutcome } from '../client/session.js';
import { CommandError, exitCodes } from '../exit.js';
import { describeAccessChange } from './access-changes.js';
import {
  byTable,
  describeChange,
  describeConflict,
  detailsOf,
  type Diff,
  fetchDiff,
  sidesOf,
} from './diff.js';

export const merge: Action = async (session, [sourceEnvironment = '', targetEnvironment = '']) => {
  const { options } = session;
  const diff = await fetchDiff(session, sourceEnvironment, targetEnvironment);
  const flags = [
    options.json,
    options.yes,
    options.all,
    options.only,
    options.table,
    options.include,
    options.keepTarget,
  ];
  const interactive = process.stdin.isTTY && process.stdout.isTTY && !flags.some(Boolean);
  const hasChoices = diff.changes.length + diff.conflicts.length > 0;
  const changeIds = interactive && hasChoices ? await tick(diff, targetEnvironment) : choose(diff, options);

  // Nobody is there to see a conflict, so a script has to say what it wants of each.
  const open = diff.conflicts.filter(({ id }) => !changeIds.includes(id));
  if (open.length > 0 && !interactive && !options.keepTarget) {
    const names = open.map(({ objectName, id }) => `${objectName} (${id})`).join(', ');
    const advice = "Take the source's side with --include <id>, or keep the target's with --keep-target.";
    throw new CommandError(
      exitCodes.conflict,
      `Nothing was merged. There is a conflict in ${names}. ${advice}`,
    );
  }

  const { fingerprint = diff.fingerprint, dryRun = false } = options;
  const result = await session.ask<Outcome & { backupId: string | null }>(
    dryRun ? 'Trying the merge' : `Backing up ${targetEnvironment} and merging`,
    `mutation ($input: MergeEnvironmentInput!) { mergeEnvironments(input: $input) {
      success message migrationId changesApplied backupId failedChangeIndex } }`,
    { input: { sourceEnvironment, targetEnvironment, changeIds, fingerprint, dryRun } },
  );
  const undo =
    result.success && result.backupId
      ? [`To undo: braid env restore ${result.backupId} ${targetEnvironment}`]
      : [];
  return reportOutcome(
    result,
    ...wideningIn(diff, changeIds),
    ...undo,
    ...diff.unsupported.map((name) => `Cannot be merged: ${name}`),
  );
};

/** A script's log shows what it opened, and how to apply what it left shut. */
function wideningIn({ changes, conflicts }: Diff, changeIds: string[]): string[] {
  return [...changes, ...conflicts].flatMap(({ id, accessChanges }) => {
    const state = changeIds.includes(id) ? 'Selected' : `Left out, unless you add --include ${id}`;
    return accessChanges
      .filter(({ widensAccess }) => widensAccess)
      .map((change) => `${state}: ${describeAccessChange(change)}`);
  });
}

function choose({ changes }: Diff, { all, only, table, include = [] }: Options): string[] {
  const unknown = table?.find((name) => !changes.some((change) => change.table === name));
  if (unknown !== undefined)
    throw new CommandError(exitCodes.usage, `The diff has no change to a table "${unknown}".`);
  const inTables = (name: string | null): boolean => (table ? table.includes(name ?? '') : !only);
  const chosen = changes.filter((change) => all ?? (change.selectedByDefault && inTables(change.table)));
  return [...chosen.map(({ id }) => id), ...(only ?? []), ...include];
}

async function tick(diff: Diff, target: string): Promise<string[]> {
  const choices = byTable(diff).flatMap(({ title, changes, conflicts }) => [
    new Separator(title),
    ...conflicts.map((each) => ({
      value: each.id,
      name: `${describeConflict(each)}: tick to take the source's side`,
      description: sidesOf(each),
    })),
    ...changes.map((each) => ({
      value: each.id,
      name: describeChange(each),
      checked: each.selectedByDefault,
      description: detailsOf(each),
    })),
  ]);
  return checkbox<string>({
    message: `Changes to apply to ${target}`,
    choices,
    pageSize: Math.max(5, process.stdout.rows - 12),
    loop: false,
    theme: { style: { renderSelectedChoices: (ticked: readonly unknown[]) => `${ticked.length} selected` } },
    validate(ticked) {
      const ids = new Set(ticked.map(({ value }) => value));
      for (const change of diff.changes.filter(({ id }) => ids.has(id))) {
        const missing = diff.changes.find(({ id }) => change.dependsOn.includes(id) && !ids.has(id));
        if (missing) return `${describeChange(change)} needs ${describeChange(missing)}`;
      }
      return true;
    },
  }).catch((cause: unknown) => {
    throw new CommandError(exitCodes.failed, 'Cancelled. Nothing was merged.', { cause });
  });
}
