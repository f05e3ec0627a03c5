import { BraidError } from '@braid/errors';
import { type Diff, type PlannedChanges, planProposals } from '../../schema/diff/diff.js';
import { flawsOf } from '../../schema/diff/flaws.js';
import { applyEdits } from '../../schema/diff/proposal.js';
import { describe } from '../../schema/model/model.js';

export interface Selection {
  changeIds?: string[];
  fingerprint?: string;
}

const refuse = (message: string): never => {
  throw new BraidError('CONFLICT', message);
};

/** Plans the chosen changes, or refuses a choice that is stale or incomplete. */
export function selectChanges(diff: Diff, { changeIds, fingerprint }: Selection): PlannedChanges {
  if (fingerprint != null && fingerprint !== diff.fingerprint) {
    throw new BraidError(
      'STALE_FINGERPRINT',
      'The fingerprint is stale: the source or the target has changed since that diff. Review it again.',
    );
  }
  const defaults = diff.changes.filter((change) => change.selectedByDefault).map(({ id }) => id);
  const chosen = new Set(changeIds ?? defaults);
  const proposals = [...chosen].map(
    (id) =>
      diff.proposals.get(id) ??
      refuse(`"${id}" is no change or conflict of the current diff. Review it again.`),
  );
  checkDependencies(diff, chosen);
  if (fingerprint == null || changeIds == null) checkNoConflictIsOverlooked(diff, chosen);

  const [source, target] = [diff.source.objects, diff.target.objects];
  const merged = applyEdits(
    target,
    source,
    proposals.flatMap(({ edits }) => edits),
  );
  for (const flaw of flawsOf(merged, [source, target])) {
    const cause =
      'rival' in flaw
        ? `has the name of ${describe(merged, flaw.rival)}`
        : 'needs an object that would be gone';
    refuse(`These changes do not go together: ${describe(merged, flaw.object)} ${cause}.`);
  }

  const planned = planProposals(proposals, source, target);
  const reviewed = new Map(diff.changes.map((change) => [change.id, change]));
  for (const change of planned.changes) {
    const { dependsOn = [], brokenOperations = [] } = reviewed.get(change.id) ?? {};
    Object.assign(change, {
      dependsOn,
      brokenOperations,
      isBreaking: change.isBreaking || brokenOperations.length > 0,
    });
  }
  return planned;
}

function checkDependencies({ changes }: Diff, chosen: Set<string>): void {
  const names = new Map(
    changes.map(({ id, changeType, objectName }) => [id, `${changeType} ${objectName} (${id})`]),
  );
  for (const { id, dependsOn } of changes.filter((change) => chosen.has(change.id))) {
    const missing = dependsOn.filter((each) => !chosen.has(each)).map((each) => names.get(each));
    if (missing.length > 0)
      refuse(`${names.get(id) ?? id} depends on ${missing.join(' and ')}, which must be selected too.`);
  }
}

/** Half of a table's changes must not arrive unless somebody has seen that the other half stays behind. */
function checkNoConflictIsOverlooked({ changes, conflicts }: Diff, chosen: Set<string>): void {
  const tables = new Set(changes.filter(({ id }) => chosen.has(id)).map(({ table }) => table));
  const open = conflicts.filter(
    ({ id, table }) => !chosen.has(id) && (chosen.size === 0 || (table !== null && tables.has(table))),
  );
  if (open.length === 0) return;
  refuse(
    `There is a conflict in ${open.map(({ id, objectName }) => `${objectName} (${id})`).join(', ')}. ` +
      "Name its id in changeIds to take the source's side. To keep the target's, send the diff's fingerprint with changeIds.",
  );
}
