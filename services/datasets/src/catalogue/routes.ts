import { halPage, type Route } from '@braid/service';
import { sharingRoutes } from '@braid/shares';
import type { Resources } from '../context.js';
import { createDataset } from './create-dataset.js';
import { type Dataset, toDataset } from './dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { getDataset } from './get-dataset.js';
import { listDatasets } from './list-datasets.js';
import { datasetKind } from './ownership.js';
import { suggestSlug } from './suggest-slug.js';
import { updateDataset } from './update-dataset.js';

const hrefOf = ({ naturalId }: Dataset): string => `/api/datasets/${naturalId}`;

function toHal(dataset: Dataset): object {
  const { owner, ownerTeam, ...fields } = dataset;
  return { _links: { self: { href: hrefOf(dataset) } }, ...fields };
}

export const catalogueRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/dataset-id',
    handle: async (context, { query }) => ({ id: await suggestSlug(context, query) }),
  },
  {
    method: 'GET',
    url: '/api/datasets',
    async handle(context, { query }) {
      const page = await listDatasets(context, query);
      const items = page.items.map(toHal);
      return halPage('/api/datasets{?sort,limit,start,q}', 'inf:dataset', { ...page, items }, query);
    },
  },
  {
    method: 'POST',
    url: '/api/datasets',
    async handle(context, { body }, reply) {
      const dataset = await createDataset(context, body);
      reply.status(201).header('location', hrefOf(dataset));
      return toHal(dataset);
    },
  },
  {
    method: 'GET',
    url: '/api/datasets/:id',
    handle: async (context, { params }) => toHal(await getDataset(context, params.id)),
  },
  {
    method: 'PUT',
    url: '/api/datasets/:id',
    handle: async (context, { params, body }) => toHal(await updateDataset(context, params.id, body)),
  },
  {
    method: 'DELETE',
    url: '/api/datasets/:id',
    async handle(context, { params }, reply) {
      await deleteDataset(context, params.id);
      reply.status(204);
    },
  },
  ...sharingRoutes(datasetKind, '/api/datasets', (context, stored) => toHal(toDataset(context, stored))),
];
