import { requireMember } from '@braid/access';
import { id, inGraphQL } from '@braid/subgraph';
import { containing, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { flag } from '../../core/flag.js';
import { fileAt, fileById, LibraryFile, toFile } from '../tree/file.js';
import { canIndex } from '../tree/formats.js';
import { libraryId, openTree } from '../tree/tree.js';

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

const fileSort = inGraphQL(
  z
    .object({
      colId: z.enum(SORTABLE),
      sort: z
        .string()
        .toLowerCase()
        .pipe(z.enum(['asc', 'desc']))
        .prefault('ASC')
        .describe('`ASC`, the default, or `DESC`.'),
    })
    .describe('A field to sort files by.'),
  { inputType: 'FileSort' },
);
const pageSize = z.coerce.number().int().min(0).max(10_000);

export const searchFiles = useCase({
  description: "Lists a library's files and folders. With neither `parentId` nor `dir`, from the whole tree.",
  allow: requireMember,
  input: z.strictObject({
    id: libraryId,
    parentId: id.optional().describe('Only what is directly in this folder. `null`, as text, is the root.'),
    dir: z.string().optional().describe('The same, by path.'),
    q: z.string().optional().describe('Text that the name contains.'),
    start: paging.start,
    limit: pageSize.optional().describe('The most files to return, up to 10,000. By default 100.'),
    end: inGraphQL(pageSize.default(100), { deprecated: 'It is a count, not a position. Use `limit`.' }),
    sort: z.array(fileSort).default([{ colId: 'filename', sort: 'asc' }]),
    dirOnly: flag.default(false).describe('Only folders.'),
  }),
  output: z.array(LibraryFile),
  async run(context, { id: library, q, start, limit, end, sort, dirOnly, ...within }) {
    const { prisma } = context;
    const tree = await openTree(context, { library }, 'read');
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
        take: limit ?? end,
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
  },
});
