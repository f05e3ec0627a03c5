import { groupBy, keyOf } from '../model/model.js';
import { mapReferences } from '../model/template.js';
import { inNamingOrder, withIds } from '../tracking/identify.js';
import type { History, Lineage, Revision } from '../tracking/tracked-schema.js';

/**
 * The source, with the target's id on each object that the two made apart under one name.
 * The pairs join its aliases, so that after a merge they stay one object through later renames.
 */
export function align(source: Lineage, target: Lineage): Lineage {
  const ids = new Map<string, string>();
  const idOf = (id: string): string => ids.get(id) ?? id;
  const aliases = groupBy([...source.aliases, ...target.aliases], (pair) => pair);
  const isOnlyTargets = (id: string): boolean => id in target.history && !(id in source.history);

  for (const id of Object.keys(source.history).filter(
    (each) => aliases.has(each) && !(each in target.history),
  )) {
    const sameObject = new Set([id]);
    for (const member of sameObject)
      aliases
        .get(member)
        ?.flat()
        .forEach((each) => sameObject.add(each));
    const twin = [...sameObject].find(isOnlyTargets);
    if (twin) ids.set(id, twin);
  }

  const paired = new Set(ids.values());
  const unpaired = Object.values(target.objects).filter(({ id }) => isOnlyTargets(id) && !paired.has(id));
  const byKey = new Map(unpaired.map((object) => [keyOf(object), object.id]));
  const found: [string, string][] = [];
  for (const object of inNamingOrder(source.objects)) {
    const twin = idOf(object.id) in target.history ? undefined : byKey.get(keyOf(withIds(object, idOf)));
    if (!twin) continue;
    ids.set(object.id, twin);
    found.push([object.id, twin]);
  }
  if (ids.size === 0) return source;

  return {
    objects: Object.fromEntries(
      Object.values(source.objects).map((object) => [idOf(object.id), withIds(object, idOf)]),
    ),
    history: Object.fromEntries(
      Object.entries(source.history).map(([id, each]) => [idOf(id), historyWithIds(each, idOf)]),
    ),
    aliases: [...source.aliases, ...found],
    clock: source.clock,
  };
}

function historyWithIds(history: History, idOf: (id: string) => string): History {
  const cells = Object.entries(history.cells).map(([cell, revisions]): [string, Revision[]] => [
    cell,
    revisions.map(([stamp, value]) => [stamp, value && mapReferences(value, idOf)]),
  ]);
  return { ...history, parent: history.parent && idOf(history.parent), cells: Object.fromEntries(cells) };
}
