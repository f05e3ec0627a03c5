import { displayName, objectIn, type SchemaObject } from '../model/model.js';
import { quote, referencesIn, render } from '../model/template.js';
import type { Planner } from './planner.js';
import type { MovedAside } from './rename.js';
import { type Cause, type Hazard, hazards } from './step.js';
import { conversion, isWidening, keepsStorage } from './type-change.js';

const VOLATILE = /\b(nextval|random|clock_timestamp|gen_random_uuid|uuid_generate_v\w+|uuidv\d)\(/;

/**
 * Whether the default goes into CREATE or ADD. It must for a new column on an old table, whose rows take it.
 * On a new table it waits if it calls a function that may need that very table.
 */
export function hasInlineDefault(
  planner: Planner,
  { id, kind, parent = '', attributes }: SchemaObject,
): boolean {
  if (!planner.creates(id)) return false;
  const mayNeedTable = referencesIn(attributes.default).some((each) => planner.to.model[each]?.uses?.length);
  return kind !== 'column' || !planner.isNew(parent) || !mayNeedTable;
}

function identityClause({
  attributes: { identity = '', identityOptions = '', identitySequence = '' },
}: SchemaObject): string {
  return `GENERATED ${identity} AS IDENTITY (SEQUENCE NAME ${quote(identitySequence)} ${identityOptions})`;
}

export function columnDefinition(planner: Planner, column: SchemaObject): string {
  const { type, collation, default: value, generated, identity, notNull } = column.attributes;
  const clauses = [
    planner.quoted(column.id),
    planner.sql(type),
    collation && `COLLATE ${planner.sql(collation)}`,
    value && hasInlineDefault(planner, column) && `DEFAULT ${planner.sql(value)}`,
    generated && `GENERATED ALWAYS AS ${planner.sql(generated)}`,
    identity && identityClause(column),
    notNull && 'NOT NULL',
  ];
  return clauses.filter(Boolean).join(' ');
}

export function buildColumn(planner: Planner, column: SchemaObject, movedAside: MovedAside): void {
  if (planner.isNew(column.parent ?? '')) return;
  if (planner.creates(column.id)) {
    addColumn(planner, column);
    return;
  }

  const before = objectIn(planner.from.model, column.id);
  const cause = planner.impact.retyped.get(column.id);
  if (cause) changeType(planner, before, column, cause, movedAside);
  if (planner.changes(column, 'notNull')) {
    const [verb, risks] = column.attributes.notNull
      ? ['SET', [hazards.longLock, hazards.mayFail]]
      : ['DROP', []];
    planner.add(column, `${planner.alter(column)} ${verb} NOT NULL`, {
      attribute: 'notNull',
      hazards: risks,
    });
  }
  changeIdentity(planner, before, column);
}

function addColumn(planner: Planner, column: SchemaObject): void {
  const { default: value = '', generated, identity, notNull } = column.attributes;
  const used = referencesIn(value).flatMap((id) => planner.to.model[id] ?? []);
  for (const sequence of used.filter(({ id, kind }) => kind === 'sequence' && !planner.isNew(id))) {
    // Altering a sequence makes its counter transactional, so a dry run or a failure gives the numbers back.
    planner.add(column, `${planner.alter(sequence)} ${sequence.attributes.options ?? ''}`);
  }

  const callsVolatile = used.some(
    ({ kind, attributes }) =>
      kind === 'function' && !/\n (IMMUTABLE|STABLE)/.test(attributes.definition ?? ''),
  );
  const rewrites =
    Boolean(identity) || generated?.endsWith('STORED') === true || VOLATILE.test(value) || callsVolatile;
  const risks: Hazard[] = rewrites ? [hazards.rewrite, hazards.longLock] : [];
  if (generated ?? (notNull && !value && !identity)) risks.push(hazards.mayFail);
  // A partition that has just been detached has its old parent's columns already.
  const unlessThere = planner.from.model[column.parent ?? '']?.attributes.partitionOf ? 'IF NOT EXISTS ' : '';
  const sql = `ALTER TABLE ${planner.quoted(column.parent)} ADD COLUMN ${unlessThere}${columnDefinition(planner, column)}`;
  planner.add(column, sql, { hazards: risks });
}

function changeType(
  planner: Planner,
  before: SchemaObject,
  after: SchemaObject,
  cause: Cause,
  movedAside: MovedAside,
): void {
  const [oldType = '', newType = ''] = [before.attributes.type, after.attributes.type];
  const { collation } = after.attributes;
  const alter = `${planner.alter(after)} TYPE ${planner.sql(newType)}${collation ? ` COLLATE ${planner.sql(collation)}` : ''}`;
  if (isWidening(oldType, newType) && !referencesIn(oldType).some((id) => movedAside.has(id))) {
    const risks = keepsStorage(oldType, newType) ? [] : [hazards.rewrite, hazards.longLock];
    planner.add(after, alter, { cause, hazards: risks });
    return;
  }

  const oldSql = render(oldType, (id) => movedAside.get(id) ?? planner.nameOf(id));
  const { using, lossless } = conversion(
    planner.quoted(after.id),
    { model: planner.from.model, type: oldType, sql: oldSql },
    { model: planner.to.model, type: newType, sql: planner.sql(newType) },
  );
  if (lossless) {
    // A constraint, unlike a query, sees the rows that row security hides, and keeps new ones out.
    const table = `ALTER TABLE ${planner.quoted(after.parent)}`;
    const typeName = planner.sql(newType).replaceAll('"', '');
    const refusal = `Column ${displayName(planner.to.model, after)} holds a value that ${typeName} would truncate or round.`;
    planner.add(after, `${table} ADD CONSTRAINT braid_no_value_changes CHECK (${lossless})`, {
      cause,
      refusal,
    });
    planner.add(after, `${table} DROP CONSTRAINT braid_no_value_changes`, { cause });
  }
  planner.add(after, `${alter} USING ${using}`, {
    cause,
    hazards: [hazards.rewrite, hazards.longLock, hazards.mayFail],
  });
}

function changeIdentity(planner: Planner, before: SchemaObject, after: SchemaObject): void {
  const { identity, identityOptions = '', identitySequence = '' } = after.attributes;
  if (!identity) return;
  if (!before.attributes.identity) {
    planner.add(after, `${planner.alter(after)} ADD ${identityClause(after)}`, { attribute: 'identity' });
    return;
  }
  if (planner.changes(after, 'identity')) {
    planner.add(after, `${planner.alter(after)} SET GENERATED ${identity}`, { attribute: 'identity' });
  }
  if (planner.changes(after, 'identityOptions')) {
    planner.add(after, `ALTER SEQUENCE ${quote(identitySequence)} ${identityOptions}`, {
      attribute: 'identityOptions',
    });
  }
}
