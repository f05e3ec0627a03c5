import { needsOf, sortByNeeds } from '../model/graph.js';
import { objectIn, type SchemaObject } from '../model/model.js';
import { literal, quote, referencesIn } from '../model/template.js';
import { hasInlineDefault } from './build-column.js';
import { carryCounter } from './counters.js';
import type { Planner } from './planner.js';
import type { MovedAside } from './rename.js';
import { isType } from './tear-down.js';

/** The last phase: settings that may name anything, and the types that nothing needs any more. */
export function finish(planner: Planner, movedAside: MovedAside): void {
  const { from, to } = planner;
  const inOrderOfNeed = ({ objects, model }: typeof to): SchemaObject[] =>
    sortByNeeds(objects, (object) => needsOf(object).flatMap((id) => model[id] ?? []));

  for (const object of to.objects) {
    setDefault(planner, object);
    setOwner(planner, object);
    carryCounter(planner, object);
    setComment(planner, object);
    setFiring(planner, object);
  }
  for (const view of inOrderOfNeed(to)) {
    if (view.keyword !== 'MATERIALIZED VIEW' || !planner.creates(view.id) || view.unpopulated) continue;
    planner.add(view, `REFRESH MATERIALIZED VIEW ${planner.quoted(view.id)}`);
  }
  // After the refreshes and counters, which must see every row.
  for (const table of to.objects) setRowSecurity(planner, table);

  for (const type of inOrderOfNeed(from).filter(isType).reverse()) {
    const name = to.model[type.id] ? movedAside.get(type.id) : planner.nameOf(type.id);
    if (name !== undefined) planner.add(type, `DROP ${type.keyword} ${quote(name)}`);
  }
}

function setDefault(planner: Planner, object: SchemaObject): void {
  const { id, attributes } = object;
  const lifted = planner.impact.liftedDefaults.get(id);
  const isDue = planner.creates(id) ? !hasInlineDefault(planner, object) : lifted;
  if (!isDue || attributes.default === undefined) return;
  planner.add(object, `${planner.alter(object)} SET DEFAULT ${planner.sql(attributes.default)}`, {
    cause: lifted,
  });
}

function setOwner(planner: Planner, sequence: SchemaObject): void {
  const [owner] = referencesIn(sequence.attributes.ownedBy);
  if (!owner || !planner.changes(sequence, 'ownedBy')) return;
  const column = `${planner.quoted(objectIn(planner.to.model, owner).parent)}.${planner.quoted(owner)}`;
  planner.add(sequence, `${planner.alter(sequence)} OWNED BY ${column}`, { attribute: 'ownedBy' });
}

function setComment(planner: Planner, object: SchemaObject): void {
  const { comment, definition } = object.attributes;
  if (!planner.changes(object, 'comment') || (object.kind === 'other' && !definition)) return;
  const text = comment === undefined ? 'NULL' : literal(comment);
  planner.add(object, `COMMENT ON ${planner.designation(object)} IS ${text}`, { attribute: 'comment' });
}

function setFiring(planner: Planner, trigger: SchemaObject): void {
  if (!planner.changes(trigger, 'firing')) return;
  const { firing = 'ENABLE' } = trigger.attributes;
  const sql = `ALTER TABLE ${planner.quoted(trigger.parent)} ${firing} TRIGGER ${planner.quoted(trigger.id)}`;
  planner.add(trigger, sql, { attribute: 'firing' });
}

function setRowSecurity(planner: Planner, table: SchemaObject): void {
  const verbs = { rowSecurity: ['DISABLE', 'ENABLE'], forceRowSecurity: ['NO FORCE', 'FORCE'] } as const;
  for (const attribute of ['rowSecurity', 'forceRowSecurity'] as const) {
    if (!planner.changes(table, attribute)) continue;
    const verb = verbs[attribute][table.attributes[attribute] ? 1 : 0];
    planner.add(table, `${planner.alter(table)} ${verb} ROW LEVEL SECURITY`, { attribute });
  }
}
