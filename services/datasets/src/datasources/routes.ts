import { halPage, type Route } from '@braid/http';
import { sharingRoutes } from '@braid/shares';
import { withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { datasourceKind } from '../ownership/kinds.js';
import { type Datasource, toDatasource } from './datasource.js';
import { discoverDatasource } from './discover.js';
import {
  createDatasource,
  deleteDatasource,
  getDatasource,
  listDatasources,
  testConnection,
  testDatasource,
  updateDatasource,
} from './manage.js';
import { runSql } from './run-sql.js';

const ALL = '/api/datasources';
const ONE = `${ALL}/:id`;

export function datasourceToHal({ owner, ownerTeam, ...datasource }: Datasource): object {
  const self = `${ALL}/${datasource.naturalId}`;
  return { _links: { self: { href: self }, 'inf:discover': { href: `${self}/discover` } }, ...datasource };
}

export const datasourceRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: ALL,
    query: listDatasources.input,
    async handle(context, { query }) {
      const page = await listDatasources(context, query);
      return halPage(
        `${ALL}{?sort,limit,start,q,type}`,
        'inf:datasource',
        { ...page, items: page.items.map(datasourceToHal) },
        query,
      );
    },
  },
  {
    method: 'POST',
    url: ALL,
    body: createDatasource.input,
    async handle(context, { body }, reply) {
      const datasource = toDatasource(context, await createDatasource(context, body));
      reply.status(201).header('location', `${ALL}/${datasource.naturalId}`);
      return datasourceToHal(datasource);
    },
  },
  {
    method: 'POST',
    url: `${ALL}/_test`,
    body: testConnection.input,
    handle: (context, { body }) => testConnection(context, body),
  },
  {
    method: 'GET',
    url: ONE,
    handle: async (context, { params }) => datasourceToHal(await getDatasource(context, params.id)),
  },
  {
    method: 'PUT',
    url: ONE,
    body: updateDatasource.input,
    handle: async (context, { params, body }) =>
      datasourceToHal(toDatasource(context, await updateDatasource(context, params.id, body))),
  },
  {
    method: 'DELETE',
    url: ONE,
    handle: withoutBody((context, { params }) => deleteDatasource(context, params.id)),
  },
  {
    method: 'POST',
    url: `${ONE}/_test`,
    handle: (context, { params }) => testDatasource(context, params.id),
  },
  {
    method: 'GET',
    url: `${ONE}/discover`,
    handle: (context, { params }) => discoverDatasource(context, params.id),
  },
  {
    method: 'POST',
    url: `${ONE}/_query`,
    body: runSql.input,
    handle: (context, { params, body }) => runSql(context, params.id, 'read', body),
  },
  {
    method: 'POST',
    url: `${ONE}/_sql`,
    body: runSql.input,
    handle: (context, { params, body }) => runSql(context, params.id, 'write', body),
  },
  ...sharingRoutes(datasourceKind, ALL, (context, stored) => datasourceToHal(toDatasource(context, stored))),
];
