import { sharingResolvers } from '@braid/shares';
import { computed, mutation, query } from '@braid/subgraph';
import { z } from 'zod';
import { jsonResult } from '../core/graph/json-fields.js';
import { Datasource, shareableDatasource } from './datasource.js';
import { DatasourceStructure, discoverDatasource } from './discover-datasource.js';
import { QueryResultColumn, QueryResults } from './query-results.js';
import { getDatasource, listDatasources } from './read-datasources.js';
import { executeDatasourceSql, queryDatasource } from './run-sql.js';
import { createDatasource, DatasourceInput, deleteDatasource, updateDatasource } from './save-datasource.js';
import { testDatasourceOrConnection } from './test-datasource.js';

const DatasourceTls = z
  .object({
    rejectUnauthorized: z.boolean().describe("Whether the server's certificate must be valid."),
    ca: z.string().optional().describe('The certificate authority to trust, in PEM.'),
  })
  .meta({ title: 'DatasourceTls', description: 'How a connection is encrypted.' });

export const datasourceResolvers = [
  query('datasources', listDatasources),
  query('datasource', getDatasource),
  query('datasourceStructure', discoverDatasource),
  query('discoverDatasource', discoverDatasource, {
    result: jsonResult(DatasourceStructure),
    deprecated: 'Use `datasourceStructure`.',
  }),
  query('queryDatasource', queryDatasource),
  mutation('executeDatasourceSql', executeDatasourceSql),
  mutation('testDatasource', testDatasourceOrConnection),
  mutation('createDatasource', createDatasource, { inputType: DatasourceInput }),
  mutation('updateDatasource', updateDatasource, { inputType: DatasourceInput, outside: ['id'] }),
  mutation('deleteDatasource', deleteDatasource),
  ...sharingResolvers(shareableDatasource),
  computed(Datasource, 'tls', {
    description: 'Null if the connection is not encrypted.',
    output: DatasourceTls.nullable(),
    from: ({ ssl }) => (ssl ? { rejectUnauthorized: true, ...(ssl !== true && ssl) } : null),
  }),
  computed(Datasource, 'schema', {
    description: "PostgreSQL's search path, if one is set.",
    output: z.string().optional(),
    from: ({ options }) => options?.schema,
  }),
  computed(QueryResults, 'columns', {
    description: 'In the order in which to show them.',
    output: z.array(QueryResultColumn),
    from: ({ fields }) => fields,
  }),
];
