import { BraidError } from '@braid/errors';
import { allowedRows, denial } from '../policies/enforce.js';
import type { Column, Table, UniqueKey } from '../shape/shape.js';
import { comparable } from '../statements/compare.js';
import { duplicateKeys } from '../statements/row-error.js';
import { allOf, Statement, TARGET } from '../statements/statement.js';
import { type Batch, batchesOf, combine, insertBatch, insertSql } from './insert.js';
import { bindValue, change, type Changed, type Row, type Writing } from './mutate.js';

/** A row whose key is taken updates the columns that it names. It takes the right both to insert and to update. */
export async function upsertRows(
  writing: Writing,
  table: Table,
  rows: Row[],
  on?: string[] | null,
): Promise<Changed> {
  writing.budget.spend('written rows', rows.length);
  for (const operation of ['INSERT', 'UPDATE'] as const)
    allowedRows(new Statement(writing), table, TARGET, operation);
  const key = uniqueKeyOf(table, on);

  const parts: Changed[] = [];
  for (const batch of batchesOf(table, rows)) {
    const missing = key.columns.filter((column) => !batch.columns.includes(column));
    if (missing.length === 0) parts.push(await updateOrInsert(writing, table, key, batch));
    // Only PostgreSQL knows the value of a computed column, and only once the row is an insert.
    else if (missing.every(({ isComputed }) => isComputed) && batch.columns.length > 0)
      parts.push(await insertOnConflict(writing, table, key, batch));
    // A default, such as a serial's next value, must never choose a row to overwrite.
    else parts.push(await insertBatch(writing, table, batch));
  }
  return combine(parts);
}

function uniqueKeyOf(table: Table, on: string[] | null | undefined): UniqueKey {
  const named = on?.map((name) => table.columns.get(name) ?? table.columnsByName.get(name));
  const key = new Set(named ?? table.primaryKey);
  const found = table.uniqueKeys.find(
    ({ columns }) => columns.length === key.size && columns.every((column) => key.has(column)),
  );
  if (!found) throw new BraidError('VALIDATION_FAILED', '"on" must name the columns of a unique key.');
  return found;
}

/** ON CONFLICT alone would check each row as a whole new one first, and so refuse one that omits a required column. */
async function updateOrInsert(
  writing: Writing,
  table: Table,
  key: UniqueKey,
  batch: Batch,
): Promise<Changed> {
  const updated = await updateExisting(writing, table, key, batch);
  if (updated.keys.some(([, twins]) => twins !== '1')) throw duplicateKeys();
  const recordAt = new Map(updated.keys.map(([place], index) => [Number(place), updated.records[index]]));
  const rest = batch.rows.filter((_row, place) => !recordAt.has(place));
  const inserted =
    rest.length > 0 ? await insertOnConflict(writing, table, key, { ...batch, rows: rest }) : combine([]);

  const newRecords = inserted.records.values();
  const records = batch.rows.flatMap((_row, place) => recordAt.get(place) ?? newRecords.next().value ?? []);
  return { count: updated.count + inserted.count, records, keys: [] };
}

/** Its keys are each row's place in the batch, and the number of rows there that have its key. */
function updateExisting(writing: Writing, table: Table, key: UniqueKey, batch: Batch): Promise<Changed> {
  const statement = new Statement(writing);
  const { assigned, updatable, checks } = rulesFor(statement, table, key, batch);
  const nameOf = (column: Column): string => `c${batch.columns.indexOf(column)}`;
  const given = (column: Column): string => comparable(column, `given.${nameOf(column)}`);
  // The first row only gives the parameters their columns' types, where a cast could cut text short.
  const tuples = [
    ['NULL::int', ...batch.columns.map(({ sql }) => `(NULL::${table.sql}).${sql}`)],
    ...batch.rows.map((row, place) => [
      place,
      ...batch.columns.map((column) => bindValue(statement, column, row[column.field])),
    ]),
  ];
  const matches = key.columns.map((column) => {
    // Only `=` can use the index, so it stays wherever it is enough.
    const hasNull = key.nullsMatch && batch.rows.some((row) => row[column.field] === null);
    return `${comparable(column, `${TARGET}.${column.sql}`)} ${hasNull ? 'IS NOT DISTINCT FROM' : '='} ${given(column)}`;
  });
  const sql = `UPDATE ${table.sql} ${TARGET}
    SET ${assigned.map((column) => `${column.sql} = given.${nameOf(column)}`).join(', ')}
    FROM (
      SELECT *, count(*) OVER (PARTITION BY ${key.columns.map(given).join(', ')}) AS twins
      FROM (VALUES (${tuples.map((tuple) => tuple.join(', ')).join('), (')}))
        AS given (place, ${batch.columns.map(nameOf).join(', ')})
      WHERE place IS NOT NULL
    ) given WHERE ${allOf([...matches, ...updatable])}`;
  return change(writing, statement, table, sql, checks, ['given.place', 'given.twins']);
}

/** Another transaction may have inserted the key a moment ago. */
async function insertOnConflict(
  writing: Writing,
  table: Table,
  key: UniqueKey,
  batch: Batch,
): Promise<Changed> {
  const statement = new Statement(writing);
  const { assigned, updatable, checks } = rulesFor(statement, table, key, batch);
  const sql = `${insertSql(statement, table, batch)} ON CONFLICT (${key.columns.map((column) => column.sql).join(', ')})
    DO UPDATE SET ${assigned.map(({ sql }) => `${sql} = excluded.${sql}`).join(', ')} WHERE ${allOf(updatable)}`;
  const changed = await change(writing, statement, table, sql, checks);
  if (updatable.length > 0 && changed.count < batch.rows.length)
    throw denial(
      writing.viewer,
      `Your policy on "${table.name}" does not let you update a row with this key.`,
    );
  return changed;
}

/** The columns to set, what a row must meet to be updated, and what it must meet afterwards. */
function rulesFor(
  statement: Statement,
  table: Table,
  key: UniqueKey,
  { columns }: Batch,
): { assigned: Column[]; updatable: string[]; checks: string[] } {
  const changing = columns.filter((column) => !key.columns.includes(column));
  const updatable = allowedRows(statement, table, TARGET, 'UPDATE', changing);
  return {
    // With nothing to change, setting the key to itself still returns the row.
    assigned: changing.length > 0 ? changing : columns,
    updatable,
    checks: [...allowedRows(statement, table, TARGET, 'INSERT', columns), ...updatable],
  };
}
