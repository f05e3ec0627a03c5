import { BraidError } from '@braid/errors';
import { allowedRows } from '../policies/enforce.js';
import type { Column, Relation, Table } from '../shape/shape.js';
import { Statement, TARGET } from '../statements/statement.js';
import { bindValue, change, type Changed, columnsIn, type Row, type Writing } from './mutate.js';

/** Well under the number of parameters that a statement can take. */
const VALUES_PER_STATEMENT = 30_000;

/** A run of rows that name the same columns, so that each is checked for, and changes, only its own. */
export interface Batch {
  columns: Column[];
  rows: Row[];
}

export function batchesOf(table: Table, rows: Row[]): Batch[] {
  const batches: Batch[] = [];
  for (const row of rows) {
    const columns = columnsIn(table, [row]);
    const last = batches.at(-1);
    const isAlike =
      last?.columns.length === columns.length &&
      columns.every((column, index) => column === last.columns[index]);
    if (isAlike && last.rows.length * columns.length < VALUES_PER_STATEMENT) last.rows.push(row);
    else batches.push({ columns, rows: [row] });
  }
  return batches;
}

export function insertSql(statement: Statement, table: Table, { columns, rows }: Batch): string {
  const into = `INSERT INTO ${table.sql} AS ${TARGET}`;
  if (columns.length === 0) return `${into} SELECT FROM generate_series(1, ${rows.length})`;
  const tuples = rows.map((row) =>
    columns.map((column) => bindValue(statement, column, row[column.field])).join(', '),
  );
  return `${into} (${columns.map(({ sql }) => sql).join(', ')}) VALUES (${tuples.join('), (')})`;
}

export function insertBatch(
  writing: Writing,
  table: Table,
  batch: Batch,
  keys: Column[] = [],
): Promise<Changed> {
  const statement = new Statement(writing);
  const checks = allowedRows(statement, table, TARGET, 'INSERT', batch.columns);
  const returned = keys.map(({ sql }) => `${TARGET}.${sql}`);
  return change(writing, statement, table, insertSql(statement, table, batch), checks, returned);
}

export function combine(parts: Changed[]): Changed {
  return {
    count: parts.reduce((sum, { count }) => sum + count, 0),
    records: parts.flatMap(({ records }) => records),
    keys: parts.flatMap(({ keys }) => keys),
  };
}

/** Inserts the rows' new parents, then the rows, then their new children. `keys` are the columns to return. */
export async function insertRows(
  writing: Writing,
  table: Table,
  given: Row[],
  keys: Column[] = [],
): Promise<Changed> {
  writing.budget.spend('written rows', given.length);
  if (given.length === 0) allowedRows(new Statement(writing), table, TARGET, 'INSERT');
  // With no prototype, since a relation may be named `constructor`.
  const rows = given.map((row) => Object.assign(Object.create(null) as Row, row));
  const nested = [...table.relations.values()].filter(({ field }) => rows.some((row) => row[field] != null));
  const quietly = { ...writing, keepsRows: false };

  for (const { field, table: parent, on } of nested.filter(({ toMany }) => !toMany)) {
    const children = rows.filter((row) => row[field] != null);
    const parents = children.map((row) => row[field] as Row);
    const inserted = await insertRows(
      quietly,
      parent,
      parents,
      on.map(([, other]) => other),
    );
    children.forEach((row, index) =>
      link(
        row,
        field,
        on.map(([own]) => own),
        inserted.keys[index],
      ),
    );
  }

  const lists = nested.filter(({ toMany }) => toMany);
  const wanted = [...keys, ...lists.flatMap(({ on }) => on.map(([own]) => own))];
  const parts: Changed[] = [];
  for (const batch of batchesOf(table, rows)) parts.push(await insertBatch(writing, table, batch, wanted));
  const changed = combine(parts);
  if (wanted.length > 0 && changed.count !== rows.length)
    throw new BraidError('CONFLICT', `A trigger skipped a row of "${table.name}" that nested rows need.`);

  for (const relation of lists) {
    const children = rows.flatMap((row, index) => {
      const key = relation.on.map(([own]) => changed.keys[index]?.[wanted.indexOf(own)]);
      return childrenOf(row, relation, key);
    });
    await insertRows(quietly, relation.table, children);
  }
  return changed;
}

function childrenOf(row: Row, { field, on }: Relation, key: unknown[]): Row[] {
  return ((row[field] ?? []) as Row[]).map((child) =>
    link(
      { ...child },
      field,
      on.map(([, other]) => other),
      key,
    ),
  );
}

function link(row: Row, relation: string, columns: Column[], key: unknown[] = []): Row {
  for (const [index, { field }] of columns.entries()) {
    if (Object.hasOwn(row, field))
      throw new BraidError('VALIDATION_FAILED', `Leave out "${field}": the nested "${relation}" sets it.`);
    row[field] = key[index];
  }
  return row;
}
