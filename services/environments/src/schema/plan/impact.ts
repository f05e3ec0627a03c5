import { type Graph, needsOf } from '../model/graph.js';
import { type AttributeName, attributeNames, isForeignKey, type SchemaObject } from '../model/model.js';
import { referencesIn } from '../model/template.js';
import type { Cause } from './step.js';
import { isWidening } from './type-change.js';

/** What must happen to objects that are on both sides of a plan, beyond a simple ALTER. */
export interface Impact {
  /** Dropped, then created again. They hold no data of their own. */
  replaced: Map<string, Cause>;
  /** Enums and domains that are made anew beside the old one, which goes once its columns are converted. */
  rebuiltTypes: Map<string, Cause>;
  /** Columns that get ALTER TYPE. */
  retyped: Map<string, Cause>;
  /** Columns and domains whose default is dropped first and set last. */
  liftedDefaults: Map<string, Cause>;
}

export function changedAttributes(before: SchemaObject, after: SchemaObject): AttributeName[] {
  return attributeNames(before.attributes, after.attributes).filter(
    (attribute) => before.attributes[attribute] !== after.attributes[attribute],
  );
}

export function impactOf(from: Graph, to: Graph): Impact {
  const impact: Impact = {
    replaced: new Map(),
    rebuiltTypes: new Map(),
    retyped: new Map(),
    liftedDefaults: new Map(),
  };

  function mark(set: keyof Impact, object: SchemaObject, cause: Cause): void {
    if (impact[set].has(object.id) || !to.model[object.id]) return;
    impact[set].set(object.id, cause);
    if (set === 'retyped' && object.attributes.default) mark('liftedDefaults', object, cause);
    if (set !== 'liftedDefaults') disturbDependents(object, cause, set === 'retyped');
  }

  function disturbDependents(object: SchemaObject, cause: Cause, staysInPlace: boolean): void {
    const [oldType = '', newType = ''] = [object.attributes.type, to.model[object.id]?.attributes.type];
    // PostgreSQL carries indexes and checks over a widening by itself, often without reading the table.
    const widened = staysInPlace && referencesIn(oldType).length === 0 && isWidening(oldType, newType);
    const foreignKeys = from
      .dependentsOf(object.parent ?? '')
      .filter((each) => from.keysBehind(each).includes(object));

    for (const dependent of [...from.dependentsOf(object.id), ...foreignKeys]) {
      const names = (attribute: AttributeName): boolean =>
        referencesIn(dependent.attributes[attribute]).includes(object.id);
      const isKeyOrIndex = dependent.kind === 'index' || dependent.kind === 'constraint';
      if (names('default')) mark('liftedDefaults', dependent, cause);
      if (dependent.kind === 'domain' && names('type')) mark('rebuiltTypes', dependent, cause);
      if (dependent.kind === 'column' && names('type')) mark('retyped', dependent, cause);
      if (isReplaceable(dependent) && !(widened && isKeyOrIndex && !isForeignKey(dependent))) {
        if (dependent.kind !== 'column' || to.model[dependent.id]?.attributes.generated)
          mark('replaced', dependent, cause);
      }
    }
  }

  // An object's own change is looked at first, so that it is named as the cause of its steps.
  const marks = from.objects.flatMap((before) => {
    const after = to.model[before.id];
    return after ? ownImpact(before, after, from, to).map(([set, cause]) => ({ set, before, cause })) : [];
  });
  for (const { set, before, cause } of marks) mark(set, before, cause);
  for (const { set, before, cause } of marks) impact[set].set(before.id, cause);
  for (const gone of from.objects.filter(({ id }) => !to.model[id]))
    disturbDependents(gone, { objectId: gone.id }, false);
  for (const id of impact.replaced.keys())
    [impact.retyped, impact.liftedDefaults].forEach((set) => set.delete(id));
  return impact;
}

function isReplaceable({ kind, attributes }: SchemaObject): boolean {
  return (
    ['constraint', 'index', 'view', 'function', 'trigger', 'policy'].includes(kind) ||
    Boolean(attributes.generated)
  );
}

function ownImpact(
  before: SchemaObject,
  after: SchemaObject,
  from: Graph,
  to: Graph,
): [keyof Impact, Cause][] {
  const changed = changedAttributes(before, after);
  const on = (set: keyof Impact, ...attributes: AttributeName[]): [keyof Impact, Cause][] => {
    const attribute = attributes.find((each) => changed.includes(each));
    return attribute ? [[set, { objectId: before.id, attribute }]] : [];
  };

  switch (before.kind) {
    case 'enum': {
      const cause = whyRebuilt(before.id, from, to);
      return cause ? [['rebuiltTypes', cause]] : [];
    }
    case 'domain':
      return [...on('rebuiltTypes', 'type', 'collation'), ...on('liftedDefaults', 'default')];
    case 'column':
      if (after.attributes.generated) return on('replaced', 'generated', 'type', 'collation');
      return [...on('retyped', 'type', 'collation'), ...on('liftedDefaults', 'default')];
    case 'function':
      return signatureOf(before) === signatureOf(after) ? [] : on('replaced', 'definition');
    default:
      return isReplaceable(before) ? on('replaced', 'definition', 'unique', 'options') : [];
  }
}

/** CREATE OR REPLACE can change anything but the parameters and the result. */
export function signatureOf({ attributes }: SchemaObject): string | undefined {
  return attributes.definition?.split('\n LANGUAGE ')[0];
}

/** PostgreSQL cannot remove or move a label, nor use a new one in the transaction that adds it. */
function whyRebuilt(id: string, from: Graph, to: Graph): Cause | undefined {
  const [before, after] = [from.childrenOf(id), to.childrenOf(id)];
  const removed = before.find((label) => !to.model[label.id]);
  if (removed) return { objectId: removed.id };
  if (after.filter((label) => from.model[label.id]).some((label, index) => label.id !== before[index]?.id)) {
    return { objectId: id };
  }

  const added = after.find((label) => !from.model[label.id]);
  const mayUseALabel = (user: SchemaObject): boolean => {
    const old = from.model[user.id];
    const { type, ...expressions } = user.attributes;
    if (user.kind === 'label' || user.kind === 'other') return false;
    if (!old) return needsOf({ ...user, attributes: expressions }).includes(id) || user.kind === 'domain';
    return changedAttributes(old, user).some((attribute) =>
      referencesIn(user.attributes[attribute]).includes(id),
    );
  };
  return added && to.dependentsOf(id).some(mayUseALabel) ? { objectId: added.id } : undefined;
}
