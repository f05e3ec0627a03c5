import { halPage, type Route } from '@braid/http';
import { sharingRoutes } from '@braid/shares';
import { wholePage } from '@braid/use-cases';
import { describeDataset } from '../catalogue/get-dataset.js';
import { DATASET, detailToHal, linked, pathOf, withoutBody } from '../catalogue/hal.js';
import { listResults } from '../catalogue/list-datasets.js';
import type { DatasetsContext, Resources } from '../context.js';
import { withProgress } from '../data/routes.js';
import { parseJson } from '../data/selection.js';
import { queryKind, type StoredDataset } from '../ownership/kinds.js';
import { getOwnQuery, linkFields } from './dataset-source.js';
import {
  createDatasetFromQuery,
  executeQuery,
  getEmbeddedDataset,
  runQuery,
  sampleQuery,
} from './execute.js';
import { discoverForQuery, getInputTemplates, getPayloadFields, getQueryString } from './inspect.js';
import { getLanguage, listLanguages, listTemplates } from './languages/catalogue.js';
import {
  changeSettings,
  createQuery,
  deleteQuery,
  getQuery,
  getSettings,
  listAllQueries,
  listQueries,
  removePayloadFields,
  updateQuery,
} from './manage.js';
import { type SavedQuery, toQuery } from './query.js';

const ALL = '/api/queries';
const ONE = `${ALL}/:id`;
const LINKS = [
  'fields',
  'query-string',
  'input-templates',
  'settings',
  'owner',
  'shares',
  'jobs',
  'job-templates',
];

function toHal({ owner, ownerTeam, ...query }: SavedQuery): object {
  const self = `${ALL}/${query.naturalId}`;
  const links = Object.fromEntries(LINKS.map((path) => [`inf:${path}`, { href: `${self}/${path}` }]));
  return { _links: { self: { href: self }, ...links }, ...query, owner: { id: query.ownerId } };
}

const datasetToHal = async (context: DatasetsContext, stored: StoredDataset): Promise<object> =>
  detailToHal(await describeDataset(context, stored));

/** `?params={"a":1}`, or each by itself as `?a=1`. */
function paramsIn(query: unknown): unknown {
  const { params, parameters = params, ...each } = query as Record<string, unknown>;
  return typeof parameters === 'string' ? parseJson('params', parameters) : each;
}

export const queryRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/query-languages',
    handle: (context) => Promise.resolve(listLanguages(context)),
  },
  {
    method: 'GET',
    url: '/api/query-languages/:id',
    handle: (context, { params }) => Promise.resolve(getLanguage(context, params.id)),
  },
  {
    method: 'GET',
    url: '/api/query-templates',
    handle: (context, { url }) =>
      Promise.resolve(halPage(url, 'inf:query-template', wholePage(listTemplates(context)))),
  },
  {
    method: 'GET',
    url: ALL,
    query: listQueries.input,
    async handle(context, { query }) {
      const page = await listQueries(context, query);
      const items = page.items.map(toHal);
      return {
        ...halPage(`${ALL}{?sort,limit,start,q,datasource,owner}`, 'inf:query', { ...page, items }, query),
        items,
      };
    },
  },
  {
    method: 'GET',
    url: '/api/queries-list',
    handle: async (context) => (await listAllQueries(context)).map(toHal),
  },
  {
    method: 'POST',
    url: ALL,
    body: createQuery.input,
    async handle(context, { body }, reply) {
      const query = toQuery(context, await createQuery(context, body));
      reply.status(201).header('location', `${ALL}/${query.naturalId}`);
      return toHal(query);
    },
  },
  {
    method: 'GET',
    url: ONE,
    handle: async (context, { params }) => toHal(await getQuery(context, params.id)),
  },
  {
    method: 'PUT',
    url: ONE,
    body: updateQuery.input,
    handle: async (context, { params, body }) =>
      toHal(toQuery(context, await updateQuery(context, params.id, body))),
  },
  {
    method: 'DELETE',
    url: ONE,
    handle: withoutBody((context, { params }) => deleteQuery(context, params.id)),
  },
  {
    method: 'GET',
    url: `${ONE}/query-string`,
    handle: (context, { params, query }) => getQueryString(context, params.id, () => paramsIn(query)),
  },
  {
    method: 'GET',
    url: `${ONE}/discover`,
    handle: (context, { params }) => discoverForQuery(context, params.id),
  },
  {
    method: 'GET',
    url: `${ONE}/input-templates`,
    handle: (context, { params }) => getInputTemplates(context, params.id),
  },
  {
    method: 'GET',
    url: `${ONE}/fields`,
    handle: async (context, { params, url }) =>
      halPage(url, 'inf:payload-field', wholePage(await getPayloadFields(context, params.id))),
  },
  {
    method: 'DELETE',
    url: `${ONE}/fields`,
    handle: withoutBody((context, { params }) => removePayloadFields(context, params.id)),
  },
  { method: 'GET', url: `${ONE}/settings`, handle: (context, { params }) => getSettings(context, params.id) },
  {
    method: 'PUT',
    url: `${ONE}/settings`,
    body: changeSettings.input,
    handle: (context, { params, body }) => changeSettings(context, params.id, body ?? {}),
  },
  {
    method: 'POST',
    url: `${ONE}/settings/_restore`,
    handle: (context, { params }) => changeSettings(context, params.id),
  },
  {
    method: 'POST',
    url: `${ONE}/_execute`,
    body: executeQuery.input,
    handle: (context, { params, body }) => executeQuery(context, params.id, () => body),
  },
  {
    method: 'GET',
    url: `${ONE}/sample`,
    handle: (context, { params, query }) => sampleQuery(context, params.id, () => paramsIn(query)),
  },
  {
    method: 'POST',
    url: `${ONE}/_run`,
    body: runQuery.input,
    handle: async (context, request) =>
      datasetToHal(context, await runQuery(context, request.params.id, withProgress(request))),
  },
  {
    method: 'GET',
    url: `${ONE}/results`,
    async handle(context, { params, url }) {
      const datasets = await listResults(context, params.id);
      return halPage(
        url,
        'inf:dataset',
        wholePage(datasets.map((dataset) => linked(pathOf(dataset.id), dataset))),
      );
    },
  },
  {
    method: 'GET',
    url: `${ONE}/dataset`,
    handle: async (context, { params }) =>
      datasetToHal(context, await getEmbeddedDataset(context, params.id)),
  },
  {
    method: 'POST',
    url: `${ONE}/_create-dataset`,
    body: createDatasetFromQuery.input,
    async handle(context, request, reply) {
      const dataset = await createDatasetFromQuery(context, request.params.id, withProgress(request));
      reply.status(201).header('location', pathOf(dataset.id));
      return datasetToHal(context, dataset);
    },
  },
  {
    method: 'GET',
    url: `${DATASET}/query`,
    handle: async (context, { params, url }) => linked(url, await getOwnQuery(context, params.id)),
  },
  {
    method: 'POST',
    url: `${DATASET}/_link-fields`,
    handle: (context, { params }) => linkFields(context, params.id),
  },
  ...sharingRoutes(queryKind, ALL, (context, stored) => toHal(toQuery(context, stored))),
];
