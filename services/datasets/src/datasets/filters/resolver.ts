import { findAllOwned } from '@braid/shares';
import { mutation, query, relation, relationById } from '@braid/subgraph';
import { itemsOf, pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { Dataset, findDatasets } from '../dataset.js';
import { deleteFilter, saveFilter } from './change-filters.js';
import { DatasetFilter, filtersOf } from './filter.js';
import { listFilters } from './read-filters.js';

export const filterResolvers = [
  query('datasetFilters', listFilters, { result: itemsOf(DatasetFilter) }),
  mutation('saveDatasetFilter', saveFilter, { inputType: 'DatasetFilterInput', outside: ['id', 'filterId'] }),
  mutation('deleteDatasetFilter', deleteFilter),
  relation(Dataset, 'filters', {
    description: "The public ones and the caller's own, by name.",
    input: z.strictObject(paging),
    output: pageOf(DatasetFilter),
    async load(context: DatasetsContext, datasets, page) {
      const ids = datasets.map(({ id }) => id);
      const readable = await findAllOwned(datasetKind, context, ids);
      const filters = await filtersOf(
        context,
        readable.map(({ id }) => id),
      );
      return ids.map((id) =>
        sliceOf(
          filters.filter(({ datasetId }) => datasetId === id),
          page,
        ),
      );
    },
  }),
  relationById(DatasetFilter, 'dataset', {
    description: 'The dataset that it filters.',
    output: Dataset,
    idOf: ({ datasetId }) => datasetId,
    find: findDatasets,
  }),
];
