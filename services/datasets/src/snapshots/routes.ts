import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { answering, DATASET, linked, pathOf, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { deleteSnapshot, getSnapshot, listSnapshots, type Snapshot, takeSnapshot } from './snapshots.js';

const SNAPSHOTS = `${DATASET}/snapshots`;

const toHal = (snapshot: Snapshot): object =>
  linked(`${pathOf(snapshot.datasetId)}/snapshots/${snapshot.id}`, snapshot);

export const snapshotRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: SNAPSHOTS,
    handle: async (context, { params, url }) =>
      halPage(url, 'inf:snapshot', wholePage((await listSnapshots(context, params.id)).map(toHal))),
  },
  {
    method: 'POST',
    url: SNAPSHOTS,
    body: takeSnapshot.input,
    handle: answering(201, async (context, { params, body }) =>
      toHal(await takeSnapshot(context, params.id, body)),
    ),
  },
  {
    method: 'GET',
    url: `${SNAPSHOTS}/:alias`,
    handle: async (context, { params }) => toHal(await getSnapshot(context, params.id, params.alias)),
  },
  {
    method: 'DELETE',
    url: `${SNAPSHOTS}/:alias`,
    handle: withoutBody((context, { params }) => deleteSnapshot(context, params.id, params.alias)),
  },
];
