import { HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import type { ClientCaller } from '@braid/access';
import type { HttpServer, TableApi } from '@braid/service';
import type { FastifyRequest } from 'fastify';
import type { Authenticate } from '../authenticate.js';
import type { Supergraphs } from '../supergraph/supergraphs.js';
import { rootFieldNames } from './root-fields.js';
import type { TableApis } from './table-apis.js';

interface Parts {
  authenticate: Authenticate;
  supergraphs: Supergraphs;
  tableApis: TableApis;
}

const NO_TABLES: TableApi = { version: '', sdl: null };

export function serveGraphQL(server: HttpServer, parts: Parts): void {
  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    // Checked before the body is read, too, so that a stranger cannot make Braid parse one.
    onRequest: ({ headers }) => parts.authenticate(headers),
    async handler(request, reply) {
      const {
        status = 200,
        headers,
        body,
      } = await execute(parts, await parts.authenticate(request.headers), request);
      if (body.kind !== 'complete') throw new Error('Incremental delivery is not enabled.');
      return reply.status(status).headers(Object.fromEntries(headers)).send(body.string);
    },
  });
}

async function execute(
  { supergraphs, tableApis }: Parts,
  caller: ClientCaller,
  request: FastifyRequest,
): Promise<HTTPGraphQLResponse> {
  const run = async (tables: TableApi): Promise<HTTPGraphQLResponse> =>
    (await supergraphs.withTables(tables)).executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method: request.method,
        headers: new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
        search: request.url.replace(/^[^?]*/, ''),
        body: request.body,
      },
      context: () => Promise.resolve({ caller, tablesVersion: tables.version }),
    });

  // An operation that touches no table does not wait for its environment's supergraph to be composed.
  const fields = rootFieldNames(queryOf(request));
  if (fields.every((field) => supergraphs.fixedRootFields.has(field))) return run(NO_TABLES);
  if (fields.includes('__schema') || fields.includes('__type')) return run(await tableApis.fresh(caller));

  const cached = await tableApis.cached(caller);
  const response = await run(cached);
  if (response.status !== 400) return response;
  // Nothing has run. The operation may name a column that another gateway has only just added.
  const fresh = await tableApis.fresh(caller);
  return fresh.version === cached.version ? response : run(fresh);
}

function queryOf({ method, query, body }: FastifyRequest): string {
  const source = method === 'POST' ? body : query;
  const text = typeof source === 'object' && source !== null && 'query' in source ? source.query : undefined;
  return typeof text === 'string' ? text : '';
}
