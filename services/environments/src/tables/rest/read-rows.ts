import { withDoubles } from '@braid/json';
import { z } from 'zod';
import type { Filter } from '../queries/filter.js';
import { listJson, narrow, oneJson, sourceOf } from '../queries/select.js';
import { DEFAULT_PAGE } from '../statements/limits.js';
import { readJson } from '../statements/run-statement.js';
import type { Selected } from '../statements/selection.js';
import { Statement } from '../statements/statement.js';
import { badRequest } from './fields.js';
import { filterOfJson, filterOfQuery, parseWithFilter, type Query } from './filters.js';
import { byId, noSuchRow, type Opened } from './open-table.js';
import { field, orderOfText, selectionOfText } from './projection.js';

/** Below this many rows, counting is as quick as estimating. */
const ESTIMATE_FROM = 100_000;

export type Counting = 'exact' | 'estimated' | undefined;

interface Reading {
  filter: Filter;
  select?: string;
  sort?: string;
  limit?: number;
  offset?: number;
}

const names = z.union([z.string(), z.array(z.string()).transform((list) => list.join())]).optional();
const count = z.preprocess(withDoubles, z.int().min(0).optional());
const jsonRead = z.strictObject({
  select: names,
  sort: names,
  limit: count,
  offset: count,
});

export const textOf = (value: Query[string]): string | undefined => value?.toString() || undefined;

export function listRows(opened: Opened, query: Query, counting: Counting): Promise<string> {
  const numberOf = (name: string): number | undefined => {
    const text = textOf(query[name]);
    if (text !== undefined && !/^\d{1,15}$/.test(text)) throw badRequest(`"${name}" takes a whole number.`);
    return text === undefined ? undefined : Number(text);
  };
  const filter = filterOfQuery(opened.table, query);
  const [select, sort] = [textOf(query.select), textOf(query.sort)];
  return readPage(
    opened,
    { filter, select, sort, limit: numberOf('limit'), offset: numberOf('offset') },
    counting,
  );
}

export function queryRows(opened: Opened, body: unknown, counting: Counting): Promise<string> {
  const { filter, ...reading } = parseWithFilter(jsonRead, body);
  return readPage(opened, { ...reading, filter: filterOfJson(opened.table, filter ?? {}) }, counting);
}

async function readPage(
  opened: Opened,
  { filter, select, sort, limit = DEFAULT_PAGE, offset = 0 }: Reading,
  counting: Counting,
): Promise<string> {
  const { table, viewer, run } = opened;
  const args = { filter, orderBy: orderOfText(table, sort), first: limit, offset };
  const read = (children: Selected[], bare: boolean): Promise<string> => {
    const statement = new Statement(opened);
    return readJson(
      run,
      statement,
      listJson(statement, sourceOf(statement, table), { ...field('', children), args, bare }),
    );
  };
  const data = await read(selectionOfText(viewer, table, select), true);

  const isWholeTable = !viewer.roles && Object.values(filter).flat().length === 0;
  const estimate = counting === 'estimated' && isWholeTable ? await estimateRows(opened) : undefined;
  const facts = [
    field('pageInfo', [field('hasNextPage')]),
    ...(counting && !estimate ? [field('count')] : []),
  ];
  const { pageInfo, count: total = estimate } = JSON.parse(await read(facts, false)) as {
    pageInfo: object;
    count?: number;
  };
  const pagination = { limit, offset, ...pageInfo, hasPreviousPage: offset > 0, total };
  return `{"data":${data},"meta":${JSON.stringify({ pagination })}}`;
}

async function estimateRows({ run, table }: Opened): Promise<number | undefined> {
  const [rows = 0] =
    (await run<[number]>('SELECT reltuples::float8 FROM pg_class WHERE oid = $1::regclass', [table.sql])) ??
    [];
  return rows >= ESTIMATE_FROM ? Math.round(rows) : undefined;
}

export async function getRow(opened: Opened, id: string, select: string | undefined): Promise<string> {
  const { table, viewer, run } = opened;
  const statement = new Statement(opened);
  const source = narrow(statement, sourceOf(statement, table), byId(table, id));
  const row = await readJson(
    run,
    statement,
    oneJson(statement, source, selectionOfText(viewer, table, select)),
  );
  if (row === 'null') throw noSuchRow(table, id);
  return `{"data":${row}}`;
}
