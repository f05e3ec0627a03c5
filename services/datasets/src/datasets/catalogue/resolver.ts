import { sharingResolvers } from '@braid/shares';
import { computed, mutation, query, relation, relationById } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { Datasource, findDatasources } from '../../datasources/datasource.js';
import { Dataset, RelatedDatasetPage, shareableDataset } from '../dataset.js';
import { createDataset } from './create-dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { DatasetFacets } from './facets.js';
import { getDataset } from './get-dataset.js';
import { DatasetPage, datasetsOfDatasources, listDatasets } from './list-datasets.js';
import { patchDataset } from './patch-dataset.js';
import { suggestSlug } from './suggest-slug.js';
import { updateDataset } from './update-dataset.js';

export const catalogueResolvers = [
  query('datasets', listDatasets),
  query('dataset', getDataset),
  query('datasetId', suggestSlug),
  mutation('createDataset', createDataset, { inputType: 'CreateDatasetInput' }),
  mutation('updateDataset', updateDataset, { inputType: 'UpdateDatasetInput', outside: ['id'] }),
  mutation('patchDataset', patchDataset),
  mutation('deleteDataset', deleteDataset),
  ...sharingResolvers(shareableDataset),
  computed(DatasetPage, 'facets', {
    description: 'Counts by type and by datasource.',
    output: DatasetFacets,
    from: ({ aggs }) => aggs,
  }),
  relationById(Dataset, 'datasource', {
    description: 'Null if it has none, or the caller may not read it.',
    output: Datasource,
    idOf: ({ datasourceId }) => datasourceId,
    find: findDatasources,
  }),
  relation(Datasource, 'datasets', {
    description: 'Those made from it that the caller may read, by name.',
    input: z.strictObject(paging),
    output: RelatedDatasetPage,
    load: datasetsOfDatasources,
  }),
];
