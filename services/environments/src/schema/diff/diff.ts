import { createHash } from 'node:crypto';
import { displayName, holdsData, type Model, objectIn, type SchemaObject } from '../model/model.js';
import { plan } from '../plan/plan.js';
import { hazards, type Step } from '../plan/step.js';
import type { Lineage } from '../tracking/tracked-schema.js';
import { type AccessChange, type AccessChangeFinder, accessChangeFinder } from './access.js';
import { align } from './align.js';
import { classify } from './classify.js';
import { compare } from './compare.js';
import { dependenciesOf, finderOf } from './dependencies.js';
import { markIndirectConflicts } from './indirect-conflicts.js';
import { applyEdits, type Edit, type Proposal } from './proposal.js';
import { readable, showAttributes } from './show.js';

/** A granted operation of a partner's that a change would break. */
export interface BrokenOperation {
  operation: string;
  bundle: string;
  clientId: string;
  clientName: string;
  lastUsedAt: string | null;
  reason: string;
}

/** As the API shows it, and as the history stores it. */
export interface SchemaChange {
  id: string;
  changeType: string;
  objectName: string;
  table: string | null;
  sql: string;
  isBreaking: boolean;
  selectedByDefault: boolean;
  dependsOn: string[];
  hazards: string[];
  accessChanges: AccessChange[];
  brokenOperations: BrokenOperation[];
}

export interface SchemaConflict {
  id: string;
  objectName: string;
  table: string | null;
  source: string;
  target: string;
  isBreaking: boolean;
  dataLostIn: string[];
  hazards: string[];
  accessChanges: AccessChange[];
  brokenOperations: BrokenOperation[];
}

export interface Diff {
  changes: SchemaChange[];
  conflicts: SchemaConflict[];
  unsupported: string[];
  fingerprint: string;
  /** By the id of the change or conflict. */
  proposals: Map<string, Proposal>;
  /** With the target's ids. */
  source: Lineage;
  target: Lineage;
}

const hash = (value: unknown, length: number): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);

/** A three-way comparison: what merging `original` into `target` could do. */
export function diff(original: Lineage, target: Lineage): Diff {
  const source = align(original, target);
  const compared = compare(source, target);
  const proposals = markIndirectConflicts(compared.proposals, source.objects, target.objects);
  const open = proposals.filter(({ conflict }) => !conflict);
  const { merged, changes } = planProposals(open, source.objects, target.objects);

  const dependencies = dependenciesOf(open, { source: source.objects, target: target.objects, merged });
  const dependsOn = new Map(open.map((each) => [idOf(each, source.objects), dependencies.get(each) ?? []]));
  for (const change of changes)
    change.dependsOn = dependsOn.get(change.id)?.map((each) => idOf(each, source.objects)) ?? [];
  deselectDependents(changes);

  return {
    changes,
    conflicts: proposals.flatMap((proposal) =>
      proposal.conflict
        ? [
            {
              ...identityOf(proposal, source.objects, target.objects),
              ...proposal.conflict,
              ...costOfTaking(proposal, source.objects, target.objects),
              brokenOperations: [],
            },
          ]
        : [],
    ),
    unsupported: compared.unsupported.sort(),
    fingerprint: hash([contentOf(original), contentOf(target)], 32),
    proposals: new Map(proposals.map((proposal) => [idOf(proposal, source.objects), proposal])),
    source,
    target,
  };
}

/** Without a plan, which would cost a pass over the schema for each conflict. */
function costOfTaking(
  { edits }: Proposal,
  source: Model,
  target: Model,
): Pick<SchemaConflict, 'isBreaking' | 'dataLostIn' | 'hazards' | 'accessChanges'> {
  const merged = applyEdits(target, source, edits);
  const touched = edits.flatMap((edit) => {
    const before = target[edit.objectId];
    return before ? [{ edit, before, after: merged[edit.objectId] }] : [];
  });
  const lost = touched.filter(
    ({ before, after }) =>
      holdsData(before) && !(after && holdsData(after)) && (!before.parent || merged[before.parent]),
  );
  const accessChanges = accessChangesOf(edits, merged, accessChangeFinder(target));
  return {
    accessChanges,
    hazards: [...(lost.length > 0 ? [hazards.dataLoss] : []), ...accessHazards(accessChanges)],
    isBreaking: touched.some(({ edit, before, after }) => classify(edit, before, after).isBreaking),
    dataLostIn: [...new Set(lost.map(({ before }) => displayName(target, before)))],
  };
}

/** `merged` may hold other changes to the same object, such as its rename, which are not these edits' doing. */
function accessChangesOf(edits: Edit[], merged: Model, find: AccessChangeFinder): AccessChange[] {
  return edits.flatMap(
    ({ objectId, take }) => find(merged, objectId, Array.isArray(take) ? take : undefined) ?? [],
  );
}

const accessHazards = (changes: AccessChange[]): string[] =>
  changes.some(({ widensAccess }) => widensAccess) ? [hazards.widensAccess] : [];

function contentOf({ objects }: Lineage): unknown {
  return Object.values(objects)
    .map(({ id, attributes }) => JSON.stringify([id, Object.entries(attributes).sort()]))
    .sort();
}

/** It covers the source's values, so an id that was reviewed never stands for something else. */
function idOf({ edits: [{ objectId, take }], conflict }: Proposal, source: Model): string {
  const attributes = source[objectId]?.attributes;
  const values = Array.isArray(take)
    ? take.map((name) => attributes?.[name])
    : attributes && Object.entries(attributes).sort();
  return `${conflict ? 'conflict' : 'change'}_${hash([objectId, take, values], 12)}`;
}

function identityOf(
  proposal: Proposal,
  source: Model,
  target: Model,
): Pick<SchemaChange, 'id' | 'objectName' | 'table'> {
  const [{ objectId }] = proposal.edits;
  const model = source[objectId] ? source : target;
  const object = objectIn(model, objectId);
  const ownerId = object.parent ?? objectId;
  const owner: SchemaObject | undefined = source[ownerId] ?? target[ownerId];
  const table = owner?.kind === 'table' ? owner.attributes.name : null;
  return { id: idOf(proposal, source), objectName: displayName(model, object), table };
}

export interface PlannedChanges {
  merged: Model;
  steps: Step[];
  /** In the order in which they are applied. */
  changes: SchemaChange[];
  changeIdOf(step: Step): string | undefined;
}

export function planProposals(proposals: Proposal[], source: Model, target: Model): PlannedChanges {
  const merged = applyEdits(
    target,
    source,
    proposals.flatMap(({ edits }) => edits),
  );
  const steps = plan(target, merged);
  const find = finderOf(proposals);
  const proposalOf = ({ cause }: Step): Proposal | undefined => find(cause.objectId, cause.attribute);

  const stepsOf = new Map<Proposal | undefined, Step[]>();
  for (const step of steps) stepsOf.set(proposalOf(step), [...(stepsOf.get(proposalOf(step)) ?? []), step]);
  const findAccessChange = accessChangeFinder(target);
  const ordered = new Set([...stepsOf.keys(), ...proposals]);

  const changes = [...ordered].flatMap((proposal): SchemaChange[] => {
    if (!proposal) return [];
    const [edit] = proposal.edits;
    const own = stepsOf.get(proposal) ?? [];
    const [before, after] = [target[edit.objectId], merged[edit.objectId]];
    const { changeType, isBreaking } = classify(edit, before, after);
    const overwritesValues = after?.attributes.generated && before && !before.attributes.generated;
    const accessChanges = accessChangesOf(proposal.edits, merged, findAccessChange);
    const widening = accessHazards(accessChanges);
    return [
      {
        ...identityOf(proposal, source, target),
        changeType,
        isBreaking,
        sql: own.map(({ sql }) => `${readable(sql)};`).join('\n') || `-- ${noteOn(after ?? before, merged)}`,
        selectedByDefault: !isBreaking && !proposal.conflict && widening.length === 0,
        accessChanges,
        dependsOn: [],
        brokenOperations: [],
        hazards: [
          ...new Set([
            ...own.flatMap((step) => step.hazards),
            ...(overwritesValues ? [hazards.dataLoss] : []),
            ...widening,
          ]),
        ],
      },
    ];
  });
  const changeIdOf = (step: Step): string | undefined => {
    const proposal = proposalOf(step);
    return proposal && idOf(proposal, source);
  };
  return { merged, steps, changes, changeIdOf };
}

/** Stands in for the SQL of a change that has none of its own. */
function noteOn(object: SchemaObject | undefined, merged: Model): string {
  if (object?.kind !== 'tablePolicy') return 'Done by the SQL of the changes that it goes with.';
  return merged[object.id]
    ? `Braid enforces this ${showAttributes(merged, object.id, ['definition'])}`
    : 'Braid stops enforcing it.';
}

export function deselectDependents(changes: SchemaChange[]): void {
  const unselected = new Set(changes.filter((change) => !change.selectedByDefault).map(({ id }) => id));
  for (let size = 0; size < unselected.size;) {
    size = unselected.size;
    for (const change of changes.filter(({ dependsOn }) => dependsOn.some((id) => unselected.has(id)))) {
      change.selectedByDefault = false;
      unselected.add(change.id);
    }
  }
}
