import { halPages, halResource, route } from '@braid/http';
import { ownerAndShareRoutes, ownerReferences } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { Library, shareableLibrary } from './library.js';
import {
  createLibrary,
  deleteLibrary,
  getLibrary,
  listLibraries,
  updateLibrary,
} from './manage-libraries.js';
import { createSnapshot, LibrarySnapshot, listSnapshots, restoreSnapshot } from './snapshots.js';

const hrefOf = ({ id }: { id: string }): string => `/api/libraries/${id}`;
const resource = halResource(Library.omit(ownerReferences).meta({ title: 'Library' }), hrefOf);
const reply = presenter(resource.schema, ({ owner, ownerTeam, ...library }: Library) =>
  resource.present(library),
);

export const libraryRoutes = [
  route('GET', '/api/libraries', listLibraries, {
    reply: halPages('inf:library', reply, '{?sort,limit,start,q}'),
  }),
  route('POST', '/api/libraries', createLibrary, { status: 201, location: hrefOf, reply }),
  route('GET', '/api/libraries/:id', getLibrary, { reply }),
  route('PUT', '/api/libraries/:id', updateLibrary, { reply }),
  route('DELETE', '/api/libraries/:id', deleteLibrary),
  route('GET', '/api/libraries/:id/snapshots', listSnapshots, {
    reply: halPages('inf:snapshot', LibrarySnapshot),
  }),
  route('POST', '/api/libraries/:id/snapshots', createSnapshot, { status: 201 }),
  route('POST', '/api/libraries/:id/snapshots/:snapshotId/_restore', restoreSnapshot),
  ...ownerAndShareRoutes(shareableLibrary, '/api/libraries', reply),
];
