import { BraidError } from '@braid/errors';
import type { Run } from '../../storage/pools.js';
import { allowedRows, denial } from '../policies/enforce.js';
import { type Column, type Table, writableColumns } from '../shape/shape.js';
import { jsonList, jsonObject } from '../statements/json.js';
import { MAX_PAGE } from '../statements/limits.js';
import { invalidValue } from '../statements/row-error.js';
import { readJson, runStatement } from '../statements/run-statement.js';
import type { Selected } from '../statements/selection.js';
import { allOf, type Scope, Statement, TARGET } from '../statements/statement.js';
import { conditionsOf, type Filter } from './filter.js';
import { MergePatch } from './merge-patch.js';
import { rowJson, sourceOf } from './select.js';
import { requireEveryCondition } from './write-filter.js';

/** Values by field name. */
export type Row = Record<string, unknown>;

/** A write, inside its transaction. */
export interface Writing extends Scope {
  run: Run;
  /** Whether anything will be read from the rows that it touches. */
  keepsRows: boolean;
}

export interface Changed {
  count: number;
  /** Each row in PostgreSQL's own notation, which loses nothing. */
  records: string[];
  /** For each row, the expressions that were asked for, as text. */
  keys: (string | null)[][];
}

export function columnsIn(table: Table, rows: Row[]): Column[] {
  return writableColumns(table).filter(({ field }) => rows.some((row) => Object.hasOwn(row, field)));
}

/** PostgreSQL refuses a value that is too large without saying where. */
export function bindValue(statement: Statement, column: Column, value: unknown): string {
  const { maxLength, wholeDigits, name } = column;
  const whole =
    wholeDigits !== null &&
    typeof value === 'string' &&
    /^-?0*(\d*)(?:\.\d*)?$/.exec(value.slice(0, 2000))?.[1];
  if (whole && whole.length > wholeDigits)
    throw invalidValue(name, 'too_large', `it has more than ${wholeDigits} digits before the point`);
  if (maxLength !== null && typeof value === 'string' && value.length > maxLength) {
    if (Array.from(value.slice(0, 2 * maxLength + 2).trimEnd()).length > maxLength)
      throw invalidValue(name, 'too_long', `it is longer than ${maxLength} characters`);
  }
  if (!statement.jsonAsText || column.scalar !== 'JSON') return statement.bindColumn(column, value);
  const texts = column.isArray && Array.isArray(value) ? (value as unknown[]) : [value];
  if (texts.some((text) => text !== null && typeof text !== 'string'))
    throw invalidValue(name, 'invalid_type', 'with jsonAsText, it must be JSON text in a string');
  return statement.bind(value, column);
}

/** Runs an INSERT, UPDATE or DELETE. A row that then fails `checks` is an error, which undoes the transaction. */
export async function change(
  { run, keepsRows, viewer }: Writing,
  statement: Statement,
  table: Table,
  sql: string,
  checks: string[],
  keys: string[] = [],
): Promise<Changed> {
  const returning = [
    `(${allOf(checks)}) IS TRUE AS allowed`,
    `${keepsRows ? `ROW(${TARGET}.*)` : `''`}::text AS record`,
    `ARRAY[${keys.map((key) => `${key}::text`).join(', ')}]::text[] AS key`,
  ];
  const kept = keepsRows || keys.length > 0 ? MAX_PAGE : 0;
  const text = `WITH changed AS (${sql} RETURNING ${returning.join(', ')})
    SELECT count(*)::int, bool_and(allowed), (SELECT json_agg(json_build_array(record, key)) FROM (SELECT * FROM changed LIMIT ${kept}) kept)
    FROM changed`;
  const [count = 0, allowed, rows] =
    (await runStatement<[number, boolean | null, [string, Changed['keys'][0]][] | null]>(
      run,
      statement,
      text,
    )) ?? [];
  if (allowed === false)
    throw denial(viewer, `The row would be outside what your policy on "${table.name}" allows.`);
  if (keepsRows && count > MAX_PAGE)
    throw new BraidError(
      'COMPLEXITY_LIMIT',
      `At most ${MAX_PAGE} changed rows can be returned. Ask only for "count".`,
    );
  return { count, records: rows?.map(([record]) => record) ?? [], keys: rows?.map(([, key]) => key) ?? [] };
}

function chosenRows(statement: Statement, table: Table, filter: Filter): string[] {
  requireEveryCondition(table, filter);
  return conditionsOf(statement, table, TARGET, filter);
}

export function updateRows(writing: Writing, table: Table, filter: Filter, set: Row): Promise<Changed> {
  const statement = new Statement(writing);
  const columns = columnsIn(table, [set]);
  const allowed = allowedRows(statement, table, TARGET, 'UPDATE', columns);
  if (columns.length === 0) throw new BraidError('VALIDATION_FAILED', 'The update names no column.');
  const assignments = columns.map((column) => {
    const value = set[column.field];
    const sql =
      value instanceof MergePatch
        ? value.sql(statement, `${TARGET}.${column.sql}::jsonb`)
        : bindValue(statement, column, value);
    return `${column.sql} = ${sql}`;
  });
  const where = allOf([...allowed, ...chosenRows(statement, table, filter)]);
  return change(
    writing,
    statement,
    table,
    `UPDATE ${table.sql} ${TARGET} SET ${assignments.join(', ')} WHERE ${where}`,
    allowed,
  );
}

export function deleteRows(writing: Writing, table: Table, filter: Filter): Promise<Changed> {
  const statement = new Statement(writing);
  const where = allOf([
    ...allowedRows(statement, table, TARGET, 'DELETE'),
    ...chosenRows(statement, table, filter),
  ]);
  return change(writing, statement, table, `DELETE FROM ${table.sql} ${TARGET} WHERE ${where}`, []);
}

/** The changed rows that the viewer may read, as a JSON list. A statement of its own, so relations show the write. */
export function changedItems(
  statement: Statement,
  table: Table,
  { records }: Changed,
  selected: Selected[],
): string {
  const source = sourceOf(
    statement,
    table,
    `(SELECT * FROM unnest(${statement.bind(records)}::${table.sql}[]))`,
  );
  statement.budget.spend('rows', records.length);
  return `(SELECT ${jsonList(rowJson(statement, { ...source, times: records.length }, selected))} ${source.rows})`;
}

export function changedJson(
  writing: Writing,
  table: Table,
  changed: Changed,
  selected: Selected[],
): Promise<string> {
  if (!writing.keepsRows) {
    const entries = selected.map(({ key, typename }) => [key, typename ?? changed.count]);
    return Promise.resolve(JSON.stringify(Object.fromEntries(entries)));
  }
  const statement = new Statement(writing);
  const json = jsonObject(selected, ({ name, children }) =>
    name === 'count'
      ? `${statement.bind(changed.count)}::int`
      : changedItems(statement, table, changed, children),
  );
  return readJson(writing.run, statement, json);
}
