import type { Route, RouteOutline } from '@braid/http';
import type { Resources } from '../../context.js';
import { bulkInsert } from './bulk-insert.js';
import { documented } from './documented.js';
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

function rowRoute(
  method: Route<Resources>['method'],
  path: string,
  outline: Partial<RouteOutline>,
  answer: (withTable: WithTable, request: RowRequest) => Promise<Answer>,
): Route<Resources> {
  const access = method === 'GET' || path === '/_query' ? 'read' : 'write';
  return {
    ...outline,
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
  rowRoute('GET', '', documented.list, (withTable, { query, counting }) =>
    withTable((opened) => listRows(opened, query, counting)).then(ok),
  ),
  rowRoute('POST', '/_query', documented.query, (withTable, { body, counting }) =>
    withTable((opened) => queryRows(opened, body, counting)).then(ok),
  ),
  rowRoute('GET', '/:id', documented.get, (withTable, { id, returning }) =>
    withTable((opened) => getRow(opened, id, returning.select)).then(ok),
  ),
  rowRoute('POST', '', documented.create, async (withTable, { table, body, returning }) => {
    const { row, id } = await withTable((opened) => createRow(opened, body, returning));
    const location = id && `${BASE}/${encodeURIComponent(table)}/${encodeURIComponent(id)}`;
    return { status: 201, location, json: returning.minimal ? undefined : `{"data":${row}}` };
  }),
  rowRoute('POST', '/_bulk', documented.bulkInsert, (withTable, { body, query, returning }) =>
    bulkInsert(withTable, body, textOf(query.mode), returning),
  ),
  rowRoute('PATCH', '/:id', documented.patch, async (withTable, { id, query, body, returning }) => {
    const row = await withTable((opened) => patchRow(opened, { id, query }, body, returning));
    return returning.minimal ? { status: 204 } : ok(`{"data":${row}}`);
  }),
  rowRoute('DELETE', '/:id', documented.delete, async (withTable, { id, query }) => {
    await withTable((opened) => deleteRow(opened, { id, query }));
    return { status: 204 };
  }),
  rowRoute('DELETE', '/_bulk', documented.bulkDelete, async (withTable, { query, body }) =>
    ok(JSON.stringify({ data: { count: await withTable((opened) => deleteMany(opened, query, body)) } })),
  ),
];
