import type { SchemaObject } from '../model/model.js';
import { literal, quote, referencesIn } from '../model/template.js';
import type { Planner } from './planner.js';

// When a column starts to count on a new sequence (serial to identity, or back), that sequence must carry on
// after both the old one and the rows. The old one may be gone by then, so its counter waits in a setting.

function sequenceIdOf(planner: Planner, { attributes }: SchemaObject): string | undefined {
  const { from, to } = planner;
  return referencesIn(attributes.default).find((id) => (to.model[id] ?? from.model[id])?.kind === 'sequence');
}

function sequenceOf(planner: Planner, column: SchemaObject): string | undefined {
  const id = sequenceIdOf(planner, column);
  const name = column.attributes.identitySequence ?? (id && planner.nameOf(id));
  return name && `${literal(quote(name))}::regclass`;
}

function startsNewSequence(planner: Planner, before: SchemaObject, after: SchemaObject): boolean {
  const id = sequenceIdOf(planner, after);
  const isInteger = /^(smallint|integer|bigint)$/.test(after.attributes.type ?? '');
  return (
    isInteger &&
    (after.attributes.identity ? !before.attributes.identity : id !== undefined && planner.isNew(id))
  );
}

const settingOf = ({ id }: SchemaObject): string => `'braid.counter_${Buffer.from(id).toString('hex')}'`;
const attributeOf = ({ attributes }: SchemaObject): 'identity' | 'default' =>
  attributes.identity ? 'identity' : 'default';

export function rememberCounter(planner: Planner, before: SchemaObject, after: SchemaObject): void {
  const old =
    before.kind === 'column' && startsNewSequence(planner, before, after) && sequenceOf(planner, before);
  if (!old) return;
  const sql = `SELECT set_config(${settingOf(before)}, pg_sequence_last_value(${old})::text, true)`;
  planner.add(before, sql, { attribute: attributeOf(after) });
}

export function carryCounter(planner: Planner, after: SchemaObject): void {
  const before = planner.from.model[after.id];
  if (before?.kind !== 'column' || !startsNewSequence(planner, before, after)) return;
  const remembered = `nullif(current_setting(${settingOf(after)}, true), '')::bigint`;
  const sql = `SELECT setval(seqrelid, reached) FROM pg_sequence,
  (SELECT greatest(max(${planner.quoted(after.id)}), ${remembered}) AS reached FROM ${planner.quoted(after.parent)}) AS used
  WHERE seqrelid = ${sequenceOf(planner, after) ?? ''} AND seqincrement > 0 AND reached >= seqstart`;
  planner.add(after, sql, { attribute: attributeOf(after) });
}
