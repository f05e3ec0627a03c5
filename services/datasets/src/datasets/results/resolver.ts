import { mutation, query, relation, relationById } from '@braid/subgraph';
import { itemsOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { findQueries, SavedQuery } from '../../queries/saved-query.js';
import { Dataset, RelatedDatasetPage } from '../dataset.js';
import { createDatasetFromQuery } from './create-dataset-from-query.js';
import { getOwnRun, listResults, resultsOfQueries } from './read-results.js';
import { runQuery } from './run-query.js';

export const resultResolvers = [
  query('queryDataset', getOwnRun),
  query('queryResultDatasets', listResults, { result: itemsOf(Dataset) }),
  mutation('runQuery', runQuery),
  mutation('createDatasetFromQuery', createDatasetFromQuery),
  relationById(Dataset, 'savedQuery', {
    description: 'The query that it was made from. Null if it has none, or the caller may not read it.',
    output: SavedQuery,
    idOf: ({ queryId }) => queryId,
    find: findQueries,
  }),
  relation(SavedQuery, 'datasets', {
    description:
      "Those of its results that the caller may read, the caller's own run included, newest first.",
    input: z.strictObject(paging),
    output: RelatedDatasetPage,
    load: resultsOfQueries,
  }),
];
