import { sharingResolvers } from '@braid/shares';
import { computed, mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { jsonListResult, jsonResult } from '../core/graph/json-fields.js';
import { Datasource, findDatasources } from '../datasources/datasource.js';
import { DatasourceStructure } from '../datasources/discover-datasource.js';
import { columnFormat } from '../datasources/query-results.js';
import { getSettings, restoreSettings, updateSettings } from './change-settings.js';
import { executeQuery } from './execute-query.js';
import { discoverForQuery, getQueryString, suggestParameters } from './inspect-query.js';
import { getLanguage, listLanguages } from './languages.js';
import { listPayloadFields, removePayloadFields } from './payload-fields.js';
import { QueryParameter } from './query-parameter.js';
import { getQuery, listQueries, queriesOfDatasources } from './read-queries.js';
import { createQuery, deleteQuery, SavedQueryInput, updateQuery } from './save-query.js';
import { SavedQuery, shareableQuery } from './saved-query.js';
import { listTemplates, QueryTemplate } from './templates.js';

const ColumnFormat = z
  .object({ name: z.string().describe("The column's."), ...columnFormat })
  .meta({ title: 'ColumnFormat', description: 'How a saved query has one of its columns shown.' });

export const queryResolvers = [
  query('savedQueries', listQueries),
  query('savedQuery', getQuery),
  query('executeQuery', executeQuery),
  query('querySettings', getSettings),
  query('queryFields', listPayloadFields),
  query('queryText', getQueryString),
  query('queryParameterSuggestions', suggestParameters),
  query('queryDatasourceStructure', discoverForQuery),
  query('savedQueryLanguages', listLanguages),
  query('savedQueryTemplates', listTemplates),
  mutation('createQuery', createQuery, { inputType: SavedQueryInput }),
  mutation('updateQuery', updateQuery, { inputType: SavedQueryInput, outside: ['id'] }),
  mutation('deleteQuery', deleteQuery),
  mutation('deleteQueryFields', removePayloadFields),
  mutation('updateQuerySettings', updateSettings),
  mutation('restoreQuerySettings', restoreSettings),
  ...sharingResolvers(shareableQuery),

  query('queryString', getQueryString, {
    result: jsonResult(getQueryString.output),
    deprecated: 'Use `queryText`.',
  }),
  query('queryInputTemplates', suggestParameters, {
    result: jsonResult(suggestParameters.output),
    deprecated: 'Use `queryParameterSuggestions`.',
  }),
  query('discoverQuery', discoverForQuery, {
    result: jsonResult(DatasourceStructure),
    deprecated: 'Use `queryDatasourceStructure`.',
  }),
  query('queryLanguages', listLanguages, {
    result: jsonListResult(getLanguage.output),
    deprecated: 'Use `savedQueryLanguages`.',
  }),
  query('queryTemplates', listTemplates, {
    result: jsonListResult(QueryTemplate),
    deprecated: 'Use `savedQueryTemplates`.',
  }),

  computed(SavedQuery, 'parameters', {
    description: 'Those that it declares.',
    output: z.array(QueryParameter),
    from: ({ inputs }) => Object.entries(inputs).map(([name, input]) => ({ name, ...input })),
  }),
  computed(SavedQuery, 'columnFormats', {
    description: 'For the columns that have any formatting.',
    output: z.array(ColumnFormat),
    from: ({ fields }) => Object.entries(fields ?? {}).map(([name, format]) => ({ name, ...format })),
  }),
  relationById(SavedQuery, 'datasource', {
    description: 'Null if it has none, or the caller may not read it.',
    output: Datasource,
    idOf: ({ datasourceId }) => datasourceId,
    find: findDatasources,
  }),
  relation(Datasource, 'savedQueries', {
    description: 'Those on it that the caller may read, by name.',
    input: z.strictObject(paging),
    output: pageOf(SavedQuery),
    load: queriesOfDatasources,
  }),
];
