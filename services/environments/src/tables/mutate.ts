import { BraidError } from '@braid/errors';
import { quote } from '../model/template.js';
import { conditionsOf, type Filter } from './filter.js';
import { writableColumns } from './sdl.js';
import { jsonObject, rowJson } from './select.js';
import type { Selected } from './selection.js';
import type { Table } from './shape.js';
import type { Statement } from './statement.js';

type Row = Record<string, unknown>;

export function insertSql(statement: Statement, table: Table, rows: Row[]): string {
  if (rows.length === 0) return `SELECT * FROM ${quote(table.name)} WHERE false`;
  const columns = writableColumns(table);
  const tuples = rows.map((row) =>
    columns
      .map((column) =>
        Object.hasOwn(row, column.field) ? statement.bindColumn(column, row[column.field]) : 'DEFAULT',
      )
      .join(', '),
  );
  const names = columns.map(({ name }) => quote(name)).join(', ');
  return `INSERT INTO ${quote(table.name)} (${names}) VALUES (${tuples.join('), (')}) RETURNING *`;
}

export function updateSql(statement: Statement, table: Table, filter: Filter, set: Row): string {
  const assignments = writableColumns(table)
    .filter(({ field }) => Object.hasOwn(set, field))
    .map((column) => `${quote(column.name)} = ${statement.bindColumn(column, set[column.field])}`);
  if (assignments.length === 0) throw new BraidError('VALIDATION_FAILED', '"set" names no column.');
  return `UPDATE ${quote(table.name)} target SET ${assignments.join(', ')} WHERE ${where(statement, table, filter)} RETURNING *`;
}

export function deleteSql(statement: Statement, table: Table, filter: Filter): string {
  return `DELETE FROM ${quote(table.name)} target WHERE ${where(statement, table, filter)} RETURNING *`;
}

function where(statement: Statement, table: Table, filter: Filter): string {
  const conditions = conditionsOf(statement, table, 'target', filter);
  if (conditions.length === 0)
    throw new BraidError('VALIDATION_FAILED', 'The filter is empty, and would change every row.');
  return conditions.join(' AND ');
}

/** The whole statement: the change, and what the operation asks of the rows that it touched. */
export function changedRowsSql(
  statement: Statement,
  table: Table,
  change: string,
  selected: Selected[],
): string {
  const result = jsonObject(selected, ({ name, children }) => {
    if (name === 'count') return '(SELECT count(*) FROM "#changed")';
    const alias = statement.alias();
    return `(SELECT coalesce(json_agg(${rowJson(statement, table, alias, children)}), '[]') FROM "#changed" ${alias})`;
  });
  return `WITH "#changed" AS (${change}) SELECT ${result} AS result`;
}
