import { halPage } from '@braid/http';
import { sharingRoutes, type OwnedType } from '@braid/shares';
import { wholePage } from '@braid/use-cases';
import { libraryKind } from '../ownership/kinds.js';
import { toHal } from '../ownership/owned.js';
import { CREATED, route } from '../rest.js';
import {
  createLibrary,
  deleteLibrary,
  getLibrary,
  listLibraries,
  toLibrary,
  updateLibrary,
} from './libraries.js';
import { createSnapshot, listSnapshots, restoreSnapshot } from './snapshots.js';

const hal = (library: OwnedType): object => toHal('/api/libraries', library);

export const libraryRoutes = [
  route('GET /api/libraries', async (context, { query }) => {
    const page = await listLibraries(context, query);
    return halPage(
      '/api/libraries{?sort,limit,start,q}',
      'inf:library',
      { ...page, items: page.items.map(hal) },
      query,
    );
  }),
  route(
    'POST /api/libraries',
    async (context, { body }, reply) => {
      const library = await createLibrary(context, body);
      reply.status(201).header('location', `/api/libraries/${library.id}`);
      return hal(library);
    },
    { body: createLibrary.input },
  ),
  route('GET /api/libraries/:id', async (context, { params }) => hal(await getLibrary(context, params.id))),
  route(
    'PUT /api/libraries/:id',
    async (context, { params, body }) => hal(await updateLibrary(context, params.id, body)),
    { body: updateLibrary.input },
  ),
  route('DELETE /api/libraries/:id', (context, { params }) => deleteLibrary(context, params.id)),
  route('GET /api/libraries/:id/snapshots', async (context, { params, url }) =>
    halPage(url, 'inf:snapshot', wholePage(await listSnapshots(context, { library: params.id }))),
  ),
  route(
    'POST /api/libraries/:id/snapshots',
    (context, { params, body }) => createSnapshot(context, { library: params.id }, body),
    { ...CREATED, body: createSnapshot.input },
  ),
  route('POST /api/libraries/:id/snapshots/:snapshotId/_restore', (context, { params }) =>
    restoreSnapshot(context, { library: params.id }, params.snapshotId),
  ),
  ...sharingRoutes(libraryKind, '/api/libraries', (context, stored) => hal(toLibrary(context, stored))),
];
