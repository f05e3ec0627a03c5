import { halPages, halResource, route } from '@braid/http';
import { DATASET, pathOfDataset } from '../links.js';
import { deleteSnapshot, takeSnapshot } from './change-snapshots.js';
import { getSnapshot, listSnapshots } from './read-snapshots.js';
import { DatasetSnapshot } from './snapshot.js';

const SNAPSHOTS = `${DATASET}/snapshots`;

const reply = halResource(
  DatasetSnapshot,
  ({ datasetId, id }) => `${pathOfDataset(datasetId)}/snapshots/${id}`,
);

export const snapshotRoutes = [
  route('GET', SNAPSHOTS, listSnapshots, { reply: halPages('inf:snapshot', reply) }),
  route('POST', SNAPSHOTS, takeSnapshot, { status: 201, reply }),
  route('GET', `${SNAPSHOTS}/:alias`, getSnapshot, { reply }),
  route('DELETE', `${SNAPSHOTS}/:alias`, deleteSnapshot),
];
