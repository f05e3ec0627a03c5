import { ExactNumber } from '@braid/json';
import { z } from 'zod';
import { alwaysReads, mayRead } from '../policies/enforce.js';
import type { Filter } from '../queries/filter.js';
import { insertRows } from '../queries/insert.js';
import { type Changed, changedItems, deleteRows, updateRows } from '../queries/mutate.js';
import type { Table } from '../shape/shape.js';
import { readJson } from '../statements/run-statement.js';
import { Statement } from '../statements/statement.js';
import { allFilters, filterOfJson, parseWithFilter, type Query, writeFiltersOfQuery } from './filters.js';
import { byId, keyField, noSuchRow, type Opened } from './open-table.js';
import { selectionOfText } from './projection.js';
import { rowOf } from './values.js';

export const MAX_BULK_ROWS = 100;

/** What the client wants back. */
export interface Returning {
  select?: string;
  minimal: boolean;
}

const keepsRows = ({ viewer, table }: Opened, { minimal }: Returning): boolean =>
  !minimal && mayRead(viewer, table);

/** `null` for a row that the caller may write but not read. */
async function changedRow(opened: Opened, changed: Changed, returning: Returning): Promise<string> {
  if (!keepsRows(opened, returning)) return 'null';
  const statement = new Statement(opened);
  const selected = selectionOfText(opened.viewer, opened.table, returning.select);
  const list = await readJson(
    opened.run,
    statement,
    changedItems(statement, opened.table, changed, selected),
  );
  return list.slice(1, -1) || 'null';
}

export async function createRow(
  opened: Opened,
  body: unknown,
  returning: Returning,
): Promise<{ row: string; id?: string }> {
  const { table, viewer } = opened;
  const keys =
    table.primaryKey.length === 1 ? table.primaryKey.filter((key) => alwaysReads(viewer, table, key)) : [];
  const writing = { ...opened, keepsRows: keepsRows(opened, returning) };
  const changed = await insertRows(writing, table, [rowOf(table, body, 'insert')], keys);
  return { row: await changedRow(opened, changed, returning), id: changed.keys[0]?.[0] ?? undefined };
}

/** One row by its id, if it also meets the filters in the URL. */
interface RowAddress {
  id: string;
  query: Query;
}

const rowAt = (table: Table, { id, query }: RowAddress): Filter =>
  allFilters([byId(table, id), ...writeFiltersOfQuery(table, query, { knownOnly: true })]);

export async function patchRow(
  opened: Opened,
  address: RowAddress,
  body: unknown,
  returning: Returning,
): Promise<string> {
  const { table } = opened;
  const writing = { ...opened, keepsRows: keepsRows(opened, returning) };
  const changed = await updateRows(writing, table, rowAt(table, address), rowOf(table, body, 'patch'));
  if (changed.count === 0) throw noSuchRow(table, address.id);
  return changedRow(opened, changed, returning);
}

export async function deleteRow(opened: Opened, address: RowAddress): Promise<void> {
  const { table } = opened;
  const { count } = await deleteRows({ ...opened, keepsRows: false }, table, rowAt(table, address));
  if (count === 0) throw noSuchRow(table, address.id);
}

const chosen = z.strictObject({
  ids: z
    .array(
      z.union([
        z.string(),
        z.int(),
        z.instanceof(ExactNumber).transform(({ digits }) => digits.replace(/\.0+$/, '')),
      ]),
    )
    .max(MAX_BULK_ROWS)
    .optional(),
});

/** Deletes the rows that match all that is given: ids, a filter in the body, and filters in the URL. */
export async function deleteMany(
  opened: Opened,
  { ids: listed, ...query }: Query,
  body: unknown,
): Promise<number> {
  const { table } = opened;
  const { ids, filter } = parseWithFilter(chosen, body);
  const filters: Filter[] = [
    ...writeFiltersOfQuery(table, query),
    ...(filter == null ? [] : [filterOfJson(table, filter)]),
    ...[ids, listed?.toString().split(',')].flatMap<Filter>((list) =>
      list ? { [keyField(table)]: { in: list } } : [],
    ),
  ];
  return (await deleteRows({ ...opened, keepsRows: false }, table, allFilters(filters))).count;
}
