import { needsOf, sortByNeeds } from '../model/graph.js';
import { holdsData, isForeignKey, type SchemaObject } from '../model/model.js';
import { literal, quote, referencesIn } from '../model/template.js';
import { rememberCounter } from './counters.js';
import type { Planner } from './planner.js';
import { hazards } from './step.js';

/** Types go last of all, once no column has them. */
export function isType({ kind }: SchemaObject): boolean {
  return kind === 'enum' || kind === 'domain' || kind === 'other';
}

/** The first phase: removes what goes or is replaced, under the old names. */
export function tearDown(planner: Planner): void {
  const { from, to, impact } = planner;
  for (const object of from.objects) loosen(planner, object, to.model[object.id]);

  const goes = (object: SchemaObject): boolean => !to.model[object.id] || impact.replaced.has(object.id);
  const needs = (object: SchemaObject): SchemaObject[] => {
    const columns =
      object.kind === 'table' ? from.childrenOf(object.id).filter(({ kind }) => kind === 'column') : [];
    // Defaults are lifted and sequences go last, so neither holds anything back.
    const ids = [object, ...columns].flatMap((each) =>
      needsOf({ ...each, attributes: { ...each.attributes, default: undefined } }),
    );
    const needed = ids.flatMap((id) => from.model[id] ?? []).filter(({ parent }) => parent !== object.id);
    return object.kind === 'sequence' ? [] : [...needed, ...from.keysBehind(object)];
  };
  for (const object of sortByNeeds(from.objects, needs).reverse()) {
    if (goes(object) && !isType(object) && object.kind !== 'label' && !goesWithParent(planner, object))
      drop(planner, object);
  }
}

function goesWithParent({ from, to, impact }: Planner, object: SchemaObject): boolean {
  const { parent } = object;
  if (parent === undefined || (to.model[parent] && !impact.replaced.has(parent))) return false;
  const reachesOut = needsOf(object).some((id) => id !== parent && from.model[id]?.parent !== parent);
  return object.kind === 'column' || !(reachesOut || isForeignKey(object));
}

function drop(planner: Planner, object: SchemaObject): void {
  const { id, kind, parent } = object;
  const options = { hazards: holdsData(object) ? [hazards.dataLoss] : [] };
  if (kind === 'column' && becomesPartition(planner, parent)) return;
  if (kind === 'column' || kind === 'constraint') {
    planner.add(
      object,
      `${planner.alter(planner.parentOf(object))} DROP ${object.keyword} ${planner.quoted(id)}`,
      options,
    );
  } else if (kind === 'sequence') {
    // One that a column owns has gone with it.
    planner.add(object, `DROP SEQUENCE IF EXISTS ${planner.quoted(id)}`, options);
  } else planner.add(object, `DROP ${planner.designation(object)}`, options);
}

/** Its columns leave the model, but stay in the table. */
function becomesPartition({ to }: Planner, tableId: string | undefined): boolean {
  return to.model[tableId ?? '']?.attributes.partitionOf !== undefined;
}

/** Undoes the settings that would be in the way of later steps. */
function loosen(planner: Planner, before: SchemaObject, after: SchemaObject | undefined): void {
  const old = before.attributes;
  const alter = planner.alter(before);
  const callsAFunction = referencesIn(old.default).some((id) => planner.from.model[id]?.kind === 'function');
  const lifted = after
    ? planner.impact.liftedDefaults.get(before.id)
    : callsAFunction && { objectId: before.id };
  if (after) rememberCounter(planner, before, after);
  if (lifted && old.default) planner.add(before, `${alter} DROP DEFAULT`, { cause: lifted });
  if (!after) return;

  const now = after.attributes;
  if (old.identity && !now.identity) planner.add(before, `${alter} DROP IDENTITY`, { attribute: 'identity' });
  if (old.generated && !now.generated)
    planner.add(before, `${alter} DROP EXPRESSION`, { attribute: 'generated' });
  if (old.ownedBy && old.ownedBy !== now.ownedBy)
    planner.add(before, `${alter} OWNED BY NONE`, { attribute: 'ownedBy' });
  if (old.partitionOf && (old.partitionOf !== now.partitionOf || old.partitionBound !== now.partitionBound)) {
    const cause = { objectId: before.id, attribute: 'partitionBound' } as const;
    planner.add(before, `ALTER TABLE ${planner.sql(old.partitionOf)} DETACH PARTITION ${quote(old.name)}`, {
      cause,
    });
    if (!now.partitionOf) planner.add(before, dropKeysAndIndexes(planner, before), { cause });
  }
}

/** A detached partition keeps copies of its parent's keys and indexes, under names that the model never knew. */
function dropKeysAndIndexes(planner: Planner, table: SchemaObject): string {
  const relation = `${literal(planner.quoted(table.id))}::regclass`;
  const own = planner.from.childrenOf(table.id).map(({ attributes }) => literal(attributes.name));
  const isCopy = `<> ALL (ARRAY[${own.join(', ')}]::name[])`;
  return `DO ${literal(`DECLARE copy name; BEGIN
  FOR copy IN SELECT conname FROM pg_constraint WHERE conrelid = ${relation} AND contype <> 'n' AND conparentid = 0 AND conname ${isCopy} LOOP
    EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', ${relation}, copy);
  END LOOP;
  FOR copy IN SELECT relname FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = ${relation} AND relname ${isCopy} LOOP
    EXECUTE format('DROP INDEX %I', copy);
  END LOOP;
END`)}`;
}
