import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { answering, DATASET, linked, pathOf, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { deleteFilter, getFilter, listFilters, type SavedFilter, saveFilter } from './filters.js';

const FILTERS = `${DATASET}/filters`;
const FILTER = `${FILTERS}/:filterId`;

const toHal = (filter: SavedFilter): object =>
  linked(`${pathOf(filter.datasetId)}/filters/${filter.id}`, filter);

export const filterRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: FILTERS,
    handle: async (context, { params, url }) =>
      halPage(url, 'inf:filter', wholePage((await listFilters(context, params.id)).map(toHal))),
  },
  {
    method: 'POST',
    url: FILTERS,
    handle: answering(201, async (context, { params, body }) =>
      toHal(await saveFilter(context, params.id, undefined, body)),
    ),
  },
  {
    method: 'GET',
    url: FILTER,
    handle: async (context, { params }) => toHal(await getFilter(context, params.id, params.filterId)),
  },
  {
    method: 'PUT',
    url: FILTER,
    handle: async (context, { params, body }) =>
      toHal(await saveFilter(context, params.id, params.filterId, body)),
  },
  {
    method: 'DELETE',
    url: FILTER,
    handle: withoutBody((context, { params }) => deleteFilter(context, params.id, params.filterId)),
  },
];
