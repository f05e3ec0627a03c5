import { useData } from '../api/data.js';
import { type FileFragment, FilesDocument } from '../generated/graphql.js';

export interface Tree {
  libraryId: string;
  mayWrite: boolean;
}

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';

export function useFolder(libraryId: string, dir: string): FileFragment[] {
  return useData(
    FilesDocument,
    { libraryId, dir },
    { every: ({ libraryFiles }) => libraryFiles.some((file) => file.indexingStartedAt) && 3000 },
  ).libraryFiles;
}
