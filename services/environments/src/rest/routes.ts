import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { bulkInsert } from './bulk-insert.js';
import type { Query } from './filters.js';
import { type Answer, onlyOnce } from './idempotency.js';
import { openTable, type WithTable } from './open-table.js';
import { type Counting, getRow, listRows, queryRows, textOf } from './read-rows.js';
import { createRow, deleteMany, deleteRow, patchRow, type Returning } from './write-rows.js';

const BASE = '/api/rest';

interface RowRequest {
  table: string;
  id: string;
  query: Query;
  body: unknown;
  counting: Counting;
  returning: Returning;
}

function route(
  method: Route<Resources>['method'],
  path: string,
  answer: (withTable: WithTable, request: RowRequest) => Promise<Answer>,
): Route<Resources> {
  const access = method === 'GET' || path === '/_query' ? 'read' : 'write';
  return {
    method,
    url: `${BASE}/:table${path}`,
    exactNumbers: true,
    async handle(context, { params: { table = '', id = '' }, headers, body, url, query: given }, reply) {
      const query = given as Query;
      const prefer = String(headers.prefer);
      const counting = /\bcount=(exact|estimated)\b/.exec(prefer)?.[1] as Counting;
      const returning = { select: textOf(query.select), minimal: /\breturn=minimal\b/.test(prefer) };
      const withTable = await openTable(context, table, access);
      const work = (): Promise<Answer> => answer(withTable, { table, id, query, body, counting, returning });

      const key =
        method === 'POST' && access === 'write' ? headers['idempotency-key']?.toString() : undefined;
      const replayed = (): void => void reply.header('idempotent-replayed', 'true');
      const { status, json, location } = await (key
        ? onlyOnce(context, key, [url, body], replayed, work)
        : work());
      if (location) reply.header('location', location);
      if (json) reply.type('application/json; charset=utf-8');
      reply.status(status);
      return json;
    },
  };
}

const ok = (json: string): Answer => ({ status: 200, json });

export const rowRoutes: Route<Resources>[] = [
  route('GET', '', (withTable, { query, counting }) =>
    withTable((opened) => listRows(opened, query, counting)).then(ok),
  ),
  route('POST', '/_query', (withTable, { body, counting }) =>
    withTable((opened) => queryRows(opened, body, counting)).then(ok),
  ),
  route('GET', '/:id', (withTable, { id, returning }) =>
    withTable((opened) => getRow(opened, id, returning.select)).then(ok),
  ),
  route('POST', '', async (withTable, { table, body, returning }) => {
    const { row, id } = await withTable((opened) => createRow(opened, body, returning));
    const location = id && `${BASE}/${encodeURIComponent(table)}/${encodeURIComponent(id)}`;
    return { status: 201, location, json: returning.minimal ? undefined : `{"data":${row}}` };
  }),
  route('POST', '/_bulk', (withTable, { body, query, returning }) =>
    bulkInsert(withTable, body, textOf(query.mode), returning),
  ),
  route('PATCH', '/:id', async (withTable, { id, query, body, returning }) => {
    const row = await withTable((opened) => patchRow(opened, { id, query }, body, returning));
    return returning.minimal ? { status: 204 } : ok(`{"data":${row}}`);
  }),
  route('DELETE', '/:id', async (withTable, { id, query }) => {
    await withTable((opened) => deleteRow(opened, { id, query }));
    return { status: 204 };
  }),
  route('DELETE', '/_bulk', async (withTable, { query, body }) =>
    ok(JSON.stringify({ data: { count: await withTable((opened) => deleteMany(opened, query, body)) } })),
  ),
];
