import { findAllOwned } from '@braid/shares';
import { mutation, query, relation, relationById } from '@braid/subgraph';
import { itemsOf, pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { Dataset, findDatasets } from '../dataset.js';
import { deleteSnapshot, takeSnapshot } from './change-snapshots.js';
import { listSnapshots } from './read-snapshots.js';
import { DatasetSnapshot, snapshotsOf } from './snapshot.js';

export const snapshotResolvers = [
  query('datasetSnapshots', listSnapshots, { result: itemsOf(DatasetSnapshot) }),
  mutation('snapshotDataset', takeSnapshot),
  mutation('deleteDatasetSnapshot', deleteSnapshot),
  relation(Dataset, 'snapshots', {
    description: 'The oldest first.',
    input: z.strictObject(paging),
    output: pageOf(DatasetSnapshot),
    async load(context: DatasetsContext, datasets, page) {
      const ids = datasets.map(({ id }) => id);
      const readable = await findAllOwned(datasetKind, context, ids);
      const snapshots = await snapshotsOf(
        context,
        readable.map(({ id }) => id),
      );
      return ids.map((id) =>
        sliceOf(
          snapshots.filter(({ datasetId }) => datasetId === id),
          page,
        ),
      );
    },
  }),
  relationById(DatasetSnapshot, 'dataset', {
    description: 'The dataset as it is now.',
    output: Dataset,
    idOf: ({ datasetId }) => datasetId,
    find: findDatasets,
  }),
];
