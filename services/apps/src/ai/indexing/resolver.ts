import { mutation, query } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { LibraryFile } from '../../files/tree/file.js';
import { searchLibrary } from './search-library.js';
import { retryIndexing, setIndexed, setIndexedByGlob } from './status.js';

const rename = { id: 'libraryId' };

export const indexingResolvers = [
  query('searchLibrary', searchLibrary, { rename }),
  mutation('setLibraryFileIndexed', setIndexed, { rename }),
  mutation('setLibraryFilesIndexed', setIndexedByGlob, {
    rename,
    description: `${setIndexedByGlob.description} Returns the number of files that the globs match.`,
  }),
  mutation('retryLibraryFileIndexing', retryIndexing, {
    rename,
    result: presenter(LibraryFile, ({ file }) => file),
  }),
];
