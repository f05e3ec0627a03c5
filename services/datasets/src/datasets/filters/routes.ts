import { halPages, halResource, route } from '@braid/http';
import { acceptsRoundTrip } from '../../core/requests/round-trip.js';
import { DATASET, pathOfDataset } from '../links.js';
import { deleteFilter, filterChanges, saveFilter } from './change-filters.js';
import { DatasetFilter } from './filter.js';
import { getFilter, listFilters } from './read-filters.js';

const FILTERS = `${DATASET}/filters`;
const FILTER = `${FILTERS}/:filterId`;

const reply = halResource(DatasetFilter, ({ datasetId, id }) => `${pathOfDataset(datasetId)}/filters/${id}`);

export const filterRoutes = [
  route('GET', FILTERS, listFilters, { reply: halPages('inf:filter', reply) }),
  route('POST', FILTERS, saveFilter, {
    ...acceptsRoundTrip(filterChanges),
    given: { filterId: undefined },
    status: 201,
    reply,
  }),
  route('GET', FILTER, getFilter, { reply }),
  route('PUT', FILTER, saveFilter, { ...acceptsRoundTrip(filterChanges), reply }),
  route('DELETE', FILTER, deleteFilter),
];
