import { refuse } from '@braid/errors';
import { halLinks, halPages, route, type RouteRequest } from '@braid/http';
import { isJsonObject } from '@braid/json';
import { ownerAndShareRoutes, ownerReferences } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { acceptsRoundTrip } from '../core/requests/round-trip.js';
import { Datasource, shareableDatasource } from './datasource.js';
import { discoverDatasource } from './discover-datasource.js';
import { getDatasource, listDatasources } from './read-datasources.js';
import { executeDatasourceSql, queryDatasource, sqlRequest } from './run-sql.js';
import {
  createDatasource,
  datasourceChanges,
  deleteDatasource,
  updateDatasource,
} from './save-datasource.js';
import { testConnection, testDatasource } from './test-datasource.js';

const ALL = '/api/datasources';
const ONE = `${ALL}/:id`;

const location = ({ naturalId }: Datasource): string => `${ALL}/${naturalId}`;

const reply = presenter(
  Datasource.omit(ownerReferences).extend({ _links: halLinks }).meta({ title: 'DatasourceResource' }),
  (datasource: Datasource) => {
    const { owner, ownerTeam, ...shown } = datasource;
    const href = location(datasource);
    return { _links: { self: { href }, 'inf:discover': { href: `${href}/discover` } }, ...shown };
  },
);

/** REST takes `query` as another name for `sql`. */
const sqlBody = {
  body: sqlRequest
    .partial({ sql: true })
    .extend({ query: z.string().optional().describe('The same as `sql`.') }),
  read({ body }: RouteRequest): object {
    const { query, sql = query, ...rest } = isJsonObject(body) ? body : refuse('The body must be an object.');
    return { ...rest, sql };
  },
};

export const datasourceRoutes = [
  route('GET', ALL, listDatasources, {
    reply: halPages('inf:datasource', reply, '{?sort,limit,start,q,type}'),
  }),
  route('POST', ALL, createDatasource, { status: 201, location, reply }),
  route('POST', `${ALL}/_test`, testConnection),
  route('GET', ONE, getDatasource, { reply }),
  route('PUT', ONE, updateDatasource, { ...acceptsRoundTrip(datasourceChanges), reply }),
  route('DELETE', ONE, deleteDatasource),
  route('POST', `${ONE}/_test`, testDatasource),
  route('GET', `${ONE}/discover`, discoverDatasource),
  route('POST', `${ONE}/_query`, queryDatasource, sqlBody),
  route('POST', `${ONE}/_sql`, executeDatasourceSql, sqlBody),
  ...ownerAndShareRoutes(shareableDatasource, ALL, reply),
];
