import { requireMember } from '@braid/access';
import { visibleTo } from '@braid/shares';
import { id } from '@braid/subgraph';
import { optionalPaging, type Page, pageOf, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type AppsContext, type Resources, useCase } from '../../context.js';
import { childPages, mapPage } from '../../stores/child-pages.js';
import { readContent } from '../tree/blobs.js';
import {
  fileAt,
  fileById,
  type FileWithContent,
  LibraryFile,
  refuseFolder,
  type StoredFile,
  toFile,
} from '../tree/file.js';
import { checkPath, isServerSide } from '../tree/paths.js';
import { inEitherPlace, libraryId, openTree, type Place, placeOf, type Tree } from '../tree/tree.js';
import { decodeText, MAX_TEXT_MB } from './patch-text.js';

export const listFiles = useCase({
  description: 'Every file and folder, in order of path.',
  allow: requireMember,
  input: z.object({ ...inEitherPlace, ...optionalPaging }),
  output: pageOf(LibraryFile),
  async run(context, { limit, start, ...place }) {
    const tree = await openTree(context, placeOf(place), 'read');
    const [page = wholePage([])] = await filesOfEach(context, [tree], { limit, start });
    return page;
  },
});

export async function filesOfEach(
  resources: Resources,
  trees: Pick<Tree, 'id' | 'embedded'>[],
  page: { limit?: number; start: number },
): Promise<Page<LibraryFile>[]> {
  const pages = await childPages<StoredFile>(
    resources,
    { table: 'File', parent: 'libraryId', orderBy: 'path' },
    trees,
    page,
  );
  return pages.map((each, index) =>
    mapPage(each, (file) => toFile({ embedded: trees[index]?.embedded === true }, file)),
  );
}

export const getFile = useCase({
  description: 'One file or folder, without its content.',
  allow: requireMember,
  input: z.object({ id: libraryId, fileId: id }),
  output: LibraryFile,
  async run(context, { id: library, fileId }) {
    const tree = await openTree(context, { library }, 'read');
    return toFile(tree, await fileById(context.prisma, tree, fileId));
  },
});

/** Those of the files that are in libraries which the caller may read. */
export async function readableFiles({ caller, prisma }: AppsContext, ids: string[]): Promise<LibraryFile[]> {
  if (ids.length === 0) return [];
  const library = { ...visibleTo(requireMember(caller)), embedded: false };
  return (await prisma.file.findMany({ where: { id: { in: ids }, library } })).map((file) =>
    toFile(library, file),
  );
}

export async function openFile(context: AppsContext, place: Place, fileId: string): Promise<FileWithContent> {
  return refuseFolder(await fileById(context.prisma, await openTree(context, place, 'read'), fileId));
}

/** An app's manifest and server code may hold keys, so only its editors read those. */
export async function openPath(context: AppsContext, place: Place, path: string): Promise<FileWithContent> {
  const tree = await openTree(context, place, 'fetch');
  if (tree.embedded && isServerSide(checkPath(path))) await openTree(context, place, 'read');
  return refuseFolder(await fileAt(context.prisma, tree, path));
}

export const readText = useCase({
  description: 'The content of a file that is UTF-8 text of up to 16 MB.',
  allow: requireMember,
  input: z.object({ id: libraryId, path: z.string() }),
  output: z.string(),
  async run(context, { id: library, path }) {
    const file = await openPath(context, { library }, path);
    return decodeText(await readContent(context, file.blob, file.path, MAX_TEXT_MB), file.path);
  },
});
