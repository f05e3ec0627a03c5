import { graphOf } from '../model/graph.js';
import type { AttributeName, Attributes, Model, SchemaObject } from '../model/model.js';

/** Takes the source's side of one object: all of it (or its absence), some attributes, or its labels' order. */
export interface Edit {
  objectId: string;
  take: 'whole' | 'labelOrder' | AttributeName[];
}

/** Edits that are ticked together. The first is the one that it is named after. */
export interface Proposal {
  edits: [Edit, ...Edit[]];
  /** Set when the two sides disagree, and says what each did. */
  conflict?: { source: string; target: string };
}

export function applyEdits(target: Model, source: Model, edits: Edit[]): Model {
  const merged = { ...target };
  for (const { objectId, take } of edits) {
    const [theirs, ours] = [source[objectId], merged[objectId]];
    if (Array.isArray(take) && ours) merged[objectId] = withAttributes(ours, theirs, take);
    if (take !== 'whole') continue;
    if (!theirs) Reflect.deleteProperty(merged, objectId);
    else merged[objectId] = theirs;
  }
  const reordered = edits.filter(({ take }) => take === 'labelOrder').map(({ objectId }) => objectId);
  placeNewMembers(merged, target, source, new Set(reordered));
  return merged;
}

export function withAttributes(
  ours: SchemaObject,
  theirs: SchemaObject | undefined,
  names: AttributeName[],
): SchemaObject {
  const values = {
    ...ours.attributes,
    ...Object.fromEntries(names.map((name) => [name, theirs?.attributes[name]])),
  };
  const attributes = Object.fromEntries(
    Object.entries<string | undefined>(values).filter(([, value]) => value !== undefined),
  );
  const carried =
    names.includes('definition') && theirs ? { uses: theirs.uses, outputs: theirs.outputs } : {};
  return { ...ours, ...carried, attributes: attributes as unknown as Attributes };
}

/** New columns go last, and a new label after the one that it follows in the source. */
function placeNewMembers(merged: Model, target: Model, source: Model, reordered: Set<string>): void {
  const arrived = Object.values(merged).filter(({ id, position }) => position !== undefined && !target[id]);
  const owners = new Set([
    ...reordered,
    ...arrived.map(({ parent = '' }) => parent).filter((id) => target[id]),
  ]);
  if (owners.size === 0) return;

  const [ours, theirs] = [graphOf(target), graphOf(source)];
  const members = (graph: typeof ours, owner: string): string[] =>
    graph.childrenOf(owner).flatMap(({ id, position }) => (position !== undefined && merged[id] ? [id] : []));
  for (const owner of owners) {
    const [kept, incoming] = (reordered.has(owner) ? [theirs, ours] : [ours, theirs]).map((graph) =>
      members(graph, owner),
    );
    const order = kept ?? [];
    incoming?.forEach((id, index) => {
      const afterPredecessor = order.indexOf(incoming[index - 1] ?? '') + 1;
      if (!order.includes(id))
        order.splice(merged[id]?.kind === 'label' ? afterPredecessor : order.length, 0, id);
    });
    order.forEach((id, position) => {
      const member = merged[id];
      if (member) merged[id] = { ...member, position };
    });
  }
}
