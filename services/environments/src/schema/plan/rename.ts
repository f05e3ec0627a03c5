import type { SchemaObject } from '../model/model.js';
import { literal, quote } from '../model/template.js';
import type { Planner, StepOptions } from './planner.js';
import { isType } from './tear-down.js';

/** The old version of each rebuilt type, by the name that it waits under. */
export type MovedAside = Map<string, string>;

const asideName = (id: string): string => `braid_old_${id}`;

/** The second phase: after it, every object has its new name. */
export function rename(planner: Planner): MovedAside {
  const { from, to, impact } = planner;
  const wanted = new Set(
    to.objects.flatMap(({ attributes }) => [attributes.name, attributes.identitySequence]),
  );
  const standing = from.objects.filter(({ id }) => to.model[id] && !impact.replaced.has(id));
  const renamed = standing.filter(({ id, attributes }) => to.model[id]?.attributes.name !== attributes.name);
  const leavingLate = from.objects.filter(
    (object) =>
      !to.model[object.id] && (isType(object) || (object.kind === 'label' && to.model[object.parent ?? ''])),
  );

  // Names can be swapped, or pass from one object to another.
  for (const object of [...renamed, ...leavingLate]) {
    if (wanted.has(object.attributes.name))
      renameTo(planner, object, asideName(object.id), { attribute: 'name' });
  }
  for (const object of renamed) {
    renameTo(planner, object, to.model[object.id]?.attributes.name ?? '', {
      cause: { objectId: object.id, attribute: 'name' },
    });
  }
  for (const column of standing) renameIdentitySequence(planner, column);

  const movedAside: MovedAside = new Map();
  for (const type of standing.filter(({ id }) => impact.rebuiltTypes.has(id))) {
    renameTo(planner, type, asideName(`type_${type.id}`), {});
    movedAside.set(type.id, planner.nameOf(type.id));
  }
  for (const { id, attributes } of to.objects) planner.setName(id, attributes.name);
  return movedAside;
}

function renameTo(planner: Planner, object: SchemaObject, name: string, options: StepOptions): void {
  const { id, kind, keyword, parent } = object;
  let sql = `ALTER ${planner.designation(object)} RENAME TO ${quote(name)}`;
  if (kind === 'label') {
    sql = `ALTER TYPE ${planner.quoted(parent)} RENAME VALUE ${literal(planner.nameOf(id))} TO ${literal(name)}`;
  } else if (kind === 'column' || kind === 'constraint') {
    sql = `${planner.alter(planner.parentOf(object))} RENAME ${keyword} ${planner.quoted(id)} TO ${quote(name)}`;
  }
  planner.add(object, sql, options);
  planner.setName(id, name);
}

function renameIdentitySequence(planner: Planner, column: SchemaObject): void {
  const [before, after] = [
    column.attributes.identitySequence,
    planner.to.model[column.id]?.attributes.identitySequence,
  ];
  if (!before || !after || before === after) return;
  planner.add(column, `ALTER SEQUENCE ${quote(before)} RENAME TO ${quote(after)}`, {
    attribute: 'identitySequence',
  });
}
