import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { visibleTo } from '@braid/shares';
import { containing, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../context.js';
import { canIndex } from '../indexing/formats.js';
import { readContent } from './blobs.js';
import { type File, fileAt, fileById, type FileWithContent, refuseFolder, toFile } from './file.js';
import { decodeText, MAX_TEXT_MB } from './patch-text.js';
import { checkPath, isServerSide } from './paths.js';
import { openTree, type Place } from './tree.js';

export interface ListedFile extends File {
  canIndex: boolean;
  runningDescendantsCount: number;
}

const SORTABLE = [
  'filename',
  'path',
  'directory',
  'size',
  'contentType',
  'modifiedAt',
  'createdAt',
  'indexed',
  'indexedAt',
] as const;

const search = z.strictObject({
  parentId: z.string().optional(),
  dir: z.string().optional(),
  q: z.string().optional(),
  start: paging.start,
  end: z.coerce.number().int().min(0).max(10_000).default(100),
  sort: z
    .array(
      z.object({
        colId: z.enum(SORTABLE),
        sort: z
          .string()
          .toLowerCase()
          .pipe(z.enum(['asc', 'desc'])),
      }),
    )
    .default([{ colId: 'filename', sort: 'asc' }]),
  dirOnly: z.union([z.boolean(), z.stringbool()]).default(false),
});

/** With neither `parentId` nor `dir`, from the whole tree. */
export async function searchFiles(context: AppsContext, place: Place, input: unknown): Promise<ListedFile[]> {
  const { prisma } = context;
  const tree = await openTree(context, place, 'read');
  const { q, start, end, sort, dirOnly, ...within } = parseInput(search, input);
  let parentId: string | null | undefined;
  if (within.parentId === 'null' || within.dir === '/') parentId = null;
  else if (within.parentId) parentId = (await fileById(prisma, tree, within.parentId)).id;
  else if (within.dir) parentId = (await fileAt(prisma, tree, within.dir.replace(/\/$/, ''))).id;

  const [files, running] = await Promise.all([
    prisma.file.findMany({
      where: {
        libraryId: tree.id,
        parentId,
        filename: containing(q?.normalize('NFC')),
        ...(dirOnly && { directory: true }),
      },
      orderBy: [...sort.map(({ colId, sort: direction }) => ({ [colId]: direction })), { id: 'asc' }],
      skip: start,
      take: end,
    }),
    prisma.file.findMany({
      where: { libraryId: tree.id, indexingStartedAt: { not: null } },
      select: { path: true },
    }),
  ]);
  return files.map((file) => ({
    ...toFile(tree, file),
    canIndex: !tree.embedded && (file.directory || canIndex(file)),
    runningDescendantsCount: file.directory
      ? running.filter(({ path }) => path.startsWith(`${file.path}/`)).length
      : 0,
  }));
}

export async function listFiles(context: AppsContext, place: Place): Promise<File[]> {
  const tree = await openTree(context, place, 'read');
  const files = await context.prisma.file.findMany({
    where: { libraryId: tree.id },
    orderBy: { path: 'asc' },
  });
  return files.map((file) => toFile(tree, file));
}

export async function getFile(context: AppsContext, place: Place, fileId: string | undefined): Promise<File> {
  const tree = await openTree(context, place, 'read');
  return toFile(tree, await fileById(context.prisma, tree, fileId));
}

/** Those of the files that are in libraries which the caller may read. */
export async function readableFiles({ caller, prisma }: AppsContext, ids: string[]): Promise<File[]> {
  if (ids.length === 0) return [];
  const library = { ...visibleTo(requireMember(caller)), embedded: false };
  return (await prisma.file.findMany({ where: { id: { in: ids }, library } })).map((file) =>
    toFile(library, file),
  );
}

export async function openFile(
  context: AppsContext,
  place: Place,
  fileId: string | undefined,
): Promise<FileWithContent> {
  return refuseFolder(await fileById(context.prisma, await openTree(context, place, 'read'), fileId));
}

/** An app's manifest and server code may hold keys, so only its editors read those. */
export async function openPath(
  context: AppsContext,
  place: Place,
  path: string | undefined,
): Promise<FileWithContent> {
  const tree = await openTree(context, place, 'fetch');
  if (tree.embedded && isServerSide(checkPath(path))) await openTree(context, place, 'read');
  return refuseFolder(await fileAt(context.prisma, tree, path));
}

export async function readText(context: AppsContext, place: Place, path: string): Promise<string> {
  const file = await openPath(context, place, path);
  return decodeText(await readContent(context, file.blob, file.path, MAX_TEXT_MB), file.path);
}
