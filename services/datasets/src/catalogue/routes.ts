import { halPage, type Route } from '@braid/http';
import { sharingRoutes } from '@braid/shares';
import type { DatasetsContext, Resources } from '../context.js';
import { withProgress } from '../data/routes.js';
import { createDataset } from './create-dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { describeDataset, getDataset } from './get-dataset.js';
import { DATASET, datasetToHal, detailToHal, flagsOf, pathOf, withoutBody } from './hal.js';
import { listAllDatasets, listDatasets } from './list-datasets.js';
import { datasetKind, type StoredDataset } from '../ownership/kinds.js';
import { suggestSlug } from './suggest-slug.js';
import { patchDataset, updateDataset } from './update-dataset.js';

const present = async (context: DatasetsContext, stored: StoredDataset): Promise<object> =>
  detailToHal(await describeDataset(context, stored));

export const catalogueRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/dataset-id',
    query: suggestSlug.input,
    handle: async (context, { query }) => ({ id: await suggestSlug(context, query) }),
  },
  {
    method: 'GET',
    url: '/api/datasets',
    query: listDatasets.input,
    async handle(context, { query }) {
      const { aggs, ...page } = await listDatasets(context, query);
      const items = page.items.map(datasetToHal);
      const self = '/api/datasets{?sort,limit,start,q,type,datasource}';
      return {
        ...halPage(self, 'inf:dataset', { ...page, items }, query),
        items,
        aggs,
        permissions: { create: true },
      };
    },
  },
  {
    method: 'GET',
    url: '/api/datasets-list',
    handle: async (context) =>
      (await listAllDatasets(context)).map((dataset) => ({
        ...datasetToHal(dataset),
        _links: undefined,
        query: dataset.definition && { ...dataset.definition, datasource: dataset.datasource },
        datasetFieldReportAccess: false,
      })),
  },
  {
    method: 'POST',
    url: '/api/datasets',
    body: createDataset.input,
    async handle(context, request, reply) {
      const dataset = await describeDataset(context, await createDataset(context, withProgress(request)));
      reply.status(201).header('location', pathOf(dataset.naturalId));
      return detailToHal(dataset);
    },
  },
  {
    method: 'GET',
    url: DATASET,
    handle: async (context, { params }) => detailToHal(await getDataset(context, params.id)),
  },
  {
    method: 'PUT',
    url: DATASET,
    body: updateDataset.input,
    handle: async (context, { params, body }) =>
      present(context, await updateDataset(context, params.id, body)),
  },
  {
    method: 'PATCH',
    url: DATASET,
    body: patchDataset.input,
    handle: async (context, { params, body }) =>
      present(context, await patchDataset(context, params.id, body)),
  },
  {
    method: 'DELETE',
    url: DATASET,
    handle: withoutBody((context, { params }) => deleteDataset(context, params.id)),
  },
  {
    method: 'GET',
    url: `${DATASET}/permissions`,
    handle: async (context, { params }) => flagsOf(await getDataset(context, params.id)),
  },
  ...sharingRoutes(datasetKind, '/api/datasets', present),
];
