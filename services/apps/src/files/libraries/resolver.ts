import { sharingResolvers } from '@braid/shares';
import { mutation, query, relation, relationById } from '@braid/subgraph';
import { itemsOf, pageOf, paging, presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, findAppsWhere, toApp } from '../../core/app.js';
import { description, displayName, slug } from '../../core/ownership/slugs.js';
import { filesOfEach } from '../contents/read-files.js';
import { LibraryFile } from '../tree/file.js';
import { findLibraries, Library, shareableLibrary } from './library.js';
import {
  createLibrary,
  deleteLibrary,
  getLibrary,
  listLibraries,
  updateLibrary,
} from './manage-libraries.js';
import {
  createSnapshot,
  LibrarySnapshot,
  listSnapshots,
  restoreSnapshot,
  snapshotsOfEach,
} from './snapshots.js';

const LibraryInput = z
  .object({ name: displayName, slug: slug.describe('Only for a new library.'), description })
  .partial()
  .meta({ title: 'LibraryInput', description: 'A new library, which needs a name, or changes to one.' });
const rename = { id: 'libraryId' };

export const libraryResolvers = [
  query('libraries', listLibraries),
  query('library', getLibrary),
  query('librarySnapshots', listSnapshots, { rename, result: itemsOf(LibrarySnapshot) }),
  mutation('createLibrary', createLibrary, { inputType: LibraryInput }),
  mutation('updateLibrary', updateLibrary, { inputType: LibraryInput, outside: ['id'] }),
  mutation('deleteLibrary', deleteLibrary),
  mutation('createLibrarySnapshot', createSnapshot, { rename }),
  mutation('restoreLibrarySnapshot', restoreSnapshot, {
    rename,
    description: `${restoreSnapshot.description} Returns the number of files.`,
    result: presenter(z.int(), ({ fileCount }) => fileCount),
  }),
  ...sharingResolvers(shareableLibrary),

  relation(Library, 'files', {
    description: 'Its files and folders, in order of path.',
    input: z.strictObject(paging),
    output: pageOf(LibraryFile),
    load: filesOfEach,
  }),
  relation(Library, 'snapshots', {
    description: 'Newest first.',
    input: z.strictObject(paging),
    output: pageOf(LibrarySnapshot),
    load: snapshotsOfEach,
  }),
  relation(Library, 'app', {
    description: 'The app whose files it holds, if it is embedded.',
    output: App.nullable(),
    async load(context: AppsContext, libraries) {
      const apps = await findAppsWhere(context, { libraryId: { in: libraries.map(({ id }) => id) } });
      const byLibrary = new Map(apps.map((app) => [app.libraryId, toApp(context, app)]));
      return libraries.map(({ id }) => byLibrary.get(id) ?? null);
    },
  }),
  relationById(App, 'library', {
    description: 'The library that holds its files. Null unless the caller may edit the app.',
    output: Library,
    idOf: (app) => app.libraryId,
    find: findLibraries,
  }),
  relationById(LibraryFile, 'library', {
    description: 'The library that it is in.',
    output: Library,
    idOf: (file) => file.libraryId,
    find: findLibraries,
  }),
];
