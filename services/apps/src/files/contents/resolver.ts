import { mutation, query } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { LibraryFile } from '../tree/file.js';
import { patchText } from './patch-text.js';
import { getFile, readText } from './read-files.js';
import { searchFiles } from './search-files.js';
import { deleteFile, updateFile, updateFiles } from './update-files.js';
import { addUploadToLibrary } from './upload-file.js';
import { createFolder, writeFile } from './write-file.js';

const rename = { id: 'libraryId' };
const inLibrary = { rename, given: { holder: 'library' } } as const;

export const fileResolvers = [
  query('libraryFiles', searchFiles, { rename }),
  query('libraryFile', getFile, { rename }),
  query('libraryFileText', readText, { rename }),
  mutation('writeLibraryFile', writeFile, {
    ...inLibrary,
    inputType: 'FileContentInput',
    outside: ['id', 'path'],
    result: presenter(LibraryFile, ({ file }) => file),
  }),
  mutation('patchLibraryFile', patchText, inLibrary),
  mutation('addUploadToLibrary', addUploadToLibrary),
  mutation('createLibraryFolder', createFolder, { rename }),
  mutation('updateLibraryFile', updateFile, { rename }),
  mutation('updateLibraryFiles', updateFiles, { rename }),
  mutation('deleteLibraryFile', deleteFile, inLibrary),
];
