import { type Graph, graphOf, needsOf } from '../model/graph.js';
import {
  type AttributeName,
  attributeNames,
  groupBy,
  isPrimaryKey,
  type Model,
  type SchemaObject,
} from '../model/model.js';
import { referencesIn } from '../model/template.js';
import { isWidening } from '../plan/type-change.js';
import { nameSlots } from './flaws.js';
import type { Edit, Proposal } from './proposal.js';

/** Finds the proposal that settles one attribute of an object, or its existence. */
export type Finder = (objectId: string, attribute?: AttributeName) => Proposal | undefined;

export function finderOf(proposals: Proposal[]): Finder {
  const entries = proposals.flatMap((proposal) => proposal.edits.map((edit) => ({ proposal, edit })));
  const byObject = groupBy(entries, ({ edit }) => [edit.objectId]);
  return (objectId, attribute) =>
    byObject
      .get(objectId)
      ?.find(({ edit: { take } }) => !Array.isArray(take) || (attribute && take.includes(attribute)))
      ?.proposal;
}

interface Sides {
  source: Graph;
  target: Graph;
  /** The target with every proposal applied. */
  merged: Graph;
  find: Finder;
  nameHolders: Map<string, SchemaObject[]>;
}

/** For each proposal, the others that must be applied with it. */
export function dependenciesOf(
  proposals: Proposal[],
  models: Record<'source' | 'target' | 'merged', Model>,
): Map<Proposal, Proposal[]> {
  const [source, target, merged] = [graphOf(models.source), graphOf(models.target), graphOf(models.merged)];
  const sides: Sides = {
    source,
    target,
    merged,
    find: finderOf(proposals),
    nameHolders: groupBy(target.objects, nameSlots),
  };
  return new Map(
    proposals.map((proposal) => {
      const needed = proposal.edits.flatMap((edit) =>
        merged.model[edit.objectId] ? toBuild(edit, sides) : toDrop(edit, sides),
      );
      return [
        proposal,
        [...new Set(needed)].filter((each): each is Proposal => each !== undefined && each !== proposal),
      ];
    }),
  );
}

function toBuild(
  { objectId, take }: Edit,
  { target, merged, find, nameHolders }: Sides,
): (Proposal | undefined)[] {
  const object = merged.model[objectId];
  if (!object) return [];
  const takes = (name: AttributeName): boolean => !Array.isArray(take) || take.includes(name);
  const taken = attributeNames(object.attributes).filter(takes);
  const needs = takes('definition')
    ? needsOf(object)
    : taken.flatMap((name) => referencesIn(object.attributes[name]));
  const keys = takes('definition') ? merged.keysBehind(object) : [];
  const isConverted = (id: string): boolean => {
    const [before, after] = [target.model[id]?.attributes.type, merged.model[id]?.attributes.type];
    return before !== undefined && after !== undefined && !isWidening(before, after);
  };
  const rivals =
    takes('name') || takes('identitySequence')
      ? nameSlots(object).flatMap((slot) => nameHolders.get(slot) ?? [])
      : [];
  const keysOnColumn =
    takes('notNull') && !object.attributes.notNull ? target.dependentsOf(objectId).filter(isPrimaryKey) : [];

  return [
    ...needs.filter((id) => !target.model[id]).map((id) => find(id)),
    // An expression may be valid for the column's new type only, or read a view's new column.
    ...needs.filter(isConverted).map((id) => find(id, 'type')),
    ...needs
      .filter((id) => ['view', 'function'].includes(merged.model[id]?.kind ?? ''))
      .map((id) => find(id, 'definition')),
    ...(keys.some((key) => !find(key.id, 'definition'))
      ? []
      : keys.slice(0, 1).map((key) => find(key.id, 'definition'))),
    ...(isPrimaryKey(object) ? needs.map((id) => find(id, 'notNull')) : []),
    ...keysOnColumn.map((key) => find(key.id, 'definition')),
    ...rivals
      .filter(({ id }) => id !== objectId)
      .map(({ id }) => find(id, 'name') ?? find(id, 'identitySequence')),
    // A new partition takes its columns from its parent, and an old one must already have them.
    ...(object.attributes.partitionOf && takes('partitionOf')
      ? needs
          .flatMap((id) => merged.childrenOf(id))
          .filter(({ kind }) => kind === 'column')
          .map(({ id }) => find(id))
      : []),
  ];
}

function toDrop({ objectId }: Edit, { target, merged, find }: Sides): (Proposal | undefined)[] {
  const object = target.model[objectId];
  if (!object) return [];
  const releasing = target.dependentsOf(objectId).flatMap(({ id, attributes }) => {
    const naming = attributeNames(attributes).filter((name) =>
      referencesIn(attributes[name]).includes(objectId),
    );
    return [...naming, 'definition' as const].map((name) => find(id, name));
  });
  const foreignKeys = target
    .dependentsOf(object.parent ?? '')
    .filter((each) => target.keysBehind(each).includes(object));
  const rekeying = foreignKeys.map((foreignKey) => {
    const [replacement] = merged.keysBehind(foreignKey);
    return find(foreignKey.id, 'definition') ?? (replacement && find(replacement.id, 'definition'));
  });
  return [...releasing, ...rekeying];
}
