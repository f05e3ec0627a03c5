import { randomBytes } from 'node:crypto';
import { attributeNames, type Model, type SchemaObject } from '../model/model.js';
import type { Cell, History, Lineage, Revision } from './tracked-schema.js';

export function valueOf(object: SchemaObject | undefined, cell: Cell): string | null {
  if (cell === 'exists') return object ? 'true' : null;
  return object?.attributes[cell] ?? null;
}

/**
 * The newest value that both histories hold: the base of a three-way merge of that one cell.
 * Undefined when they share none.
 */
export function baseOf(
  a: History | undefined,
  b: History | undefined,
  cell: Cell,
): string | null | undefined {
  const stamps = new Set(b?.cells[cell]?.map(([stamp]) => stamp));
  return a?.cells[cell]?.findLast(([stamp]) => stamps.has(stamp))?.[1];
}

/** Returns the lineage with `objects` as its schema, and a new revision for every cell that this changes. */
export function record(lineage: Lineage, objects: Model): Lineage {
  const clock = Math.max(Date.now(), lineage.clock + 1);
  const stamp = `${clock.toString(36).padStart(9, '0')}${randomBytes(3).toString('hex')}`;
  const history = { ...lineage.history };
  let changed = false;

  for (const id of new Set([...Object.keys(history), ...Object.keys(objects)])) {
    const object = objects[id];
    const known = history[id];
    const cells = { ...known?.cells };
    // A dropped object keeps its last attributes, by which it is known if it is made again.
    const names: Cell[] = object
      ? [...attributeNames(object.attributes), ...(Object.keys(cells) as Cell[])]
      : [];
    const edited = [...new Set<Cell>(['exists', ...names])].filter(
      (cell) => valueOf(object, cell) !== (cells[cell]?.at(-1)?.[1] ?? null),
    );
    const shape = object ?? known;
    if (edited.length === 0 || !shape) continue;
    for (const cell of edited) cells[cell] = [...(cells[cell] ?? []), [stamp, valueOf(object, cell)]];
    history[id] = { kind: shape.kind, keyword: shape.keyword, parent: shape.parent, cells };
    changed = true;
  }
  return { objects, history, aliases: lineage.aliases, clock: changed ? clock : lineage.clock };
}

/**
 * The target's lineage once its schema is `merged`. Each cell on which it now agrees with the source takes in
 * the source's revisions. That moves the base of that cell, and of no other.
 */
export function absorb(target: Lineage, source: Lineage, merged: Model): Lineage {
  const history = { ...target.history };
  for (const [id, theirs] of Object.entries(source.history)) {
    const [own, other] = [merged[id], source.objects[id]];
    if (Boolean(own) !== Boolean(other)) continue;
    const agrees = (cell: Cell): boolean => valueOf(own, cell) === valueOf(other, cell);
    const strangers = history[id] && own && baseOf(history[id], theirs, 'exists') === undefined;
    // Two objects that were made apart have no base until they are wholly alike.
    if (strangers && other && !attributeNames(own.attributes, other.attributes).every(agrees)) continue;

    const cells = { ...history[id]?.cells };
    for (const [cell, revisions] of Object.entries(theirs.cells) as [Cell, Revision[]][]) {
      if (agrees(cell)) cells[cell] = union(cells[cell] ?? [], revisions);
    }
    history[id] = { ...theirs, ...history[id], cells };
  }
  const aliases = new Map([...target.aliases, ...source.aliases].map((pair) => [pair.join(), pair]));
  const clock = Math.max(target.clock, source.clock);
  return record({ objects: merged, history, aliases: [...aliases.values()], clock }, merged);
}

function union(ours: Revision[], theirs: Revision[]): Revision[] {
  return [...new Map([...ours, ...theirs])].sort(([a], [b]) => (a < b ? -1 : 1));
}
