import { BraidError } from '@braid/errors';
import { id, restOnly } from '@braid/subgraph';
import mime from 'mime';
import { z } from 'zod';
import type { Transaction } from '../../context.js';
import { byId } from '../../core/by-id.js';
import type { Blob, File as StoredFile } from '../../generated/client.js';
import { checkPath } from './paths.js';
import type { Tree } from './tree.js';

export type { StoredFile };
export type FileWithContent = StoredFile & { blob: Blob | null };

export const IndexStatus = z.object({
  indexed: z.boolean().describe('Whether searches find it.'),
  indexedAt: z.date().nullable(),
  indexingStartedAt: z.date().nullable().describe('Set while it waits to be indexed.'),
  indexingErroredAt: z.date().nullable(),
  indexingErrorMessage: z.string().nullable(),
});
export type IndexStatus = z.output<typeof IndexStatus>;

export const LibraryFile = z
  .object({
    id,
    libraryId: id,
    parentId: id.nullable().describe('Of its folder. Null at the root.'),
    filename: z.string(),
    path: z.string(),
    directory: z.boolean().describe('Whether it is a folder.'),
    contentType: z.string().optional(),
    size: z.number().optional().describe('In bytes. A folder has none.'),
    ownerId: z.string().describe('The username of whoever made it.'),
    remoteUrl: z.string().nullable().describe('Where a client says that it came from.'),
    remoteId: z.string().nullable(),
    embedded: restOnly(z.boolean()).describe("Whether it is an app's."),
    ...IndexStatus.shape,
    canIndex: z.boolean().optional().describe('In `libraryFiles`.'),
    runningDescendantsCount: z
      .int()
      .optional()
      .describe('In `libraryFiles`: its files that wait to be indexed.'),
    expiresAt: z.date().nullable().describe('When Braid deletes it.'),
    modifiedAt: z.date().describe('When its content last changed.'),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'LibraryFile', description: 'A file or folder of a library, or of an app.' });
export type LibraryFile = z.output<typeof LibraryFile>;

export const contentType = z
  .string()
  .max(255)
  .regex(/^[\w.+-]+\/[\w.+-]+(\s*;[ -~]*)?$/, 'Expected a media type such as text/html');

/** What clients send when nobody has told them a type. */
const SAYS_NOTHING = /^(application\/(octet-stream|x-www-form-urlencoded)|text\/plain; ?charset=utf-8)$/i;

export function typeOf(path: string, sent?: string): string {
  const declared = contentType.safeParse(sent).data;
  if (declared && !SAYS_NOTHING.test(declared)) return declared;
  return mime.getType(path) ?? (declared?.startsWith('text/') ? 'text/plain' : 'application/octet-stream');
}

export function toFile({ embedded }: Pick<Tree, 'embedded'>, stored: StoredFile): LibraryFile {
  const { blobId, size, contentType: type, blob, ...file } = stored as FileWithContent;
  return {
    ...file,
    embedded,
    ...(!file.directory && { size: Number(size), contentType: type ?? undefined }),
  };
}

export function fileById({ file }: Transaction, tree: Tree, fileId: string): Promise<FileWithContent> {
  return byId('file', fileId, (id) =>
    file.findFirst({ where: { id, libraryId: tree.id }, include: { blob: true } }),
  );
}

export async function fileAt({ file }: Transaction, tree: Tree, given: string): Promise<FileWithContent> {
  const where = { libraryId_path: { libraryId: tree.id, path: checkPath(given) } };
  const found = await file.findUnique({ where, include: { blob: true } });
  if (!found) throw new BraidError('NOT_FOUND', `There is no file "${given}".`);
  return found;
}

export function refuseFolder<Found extends StoredFile>(file: Found): Found {
  if (file.directory) throw new BraidError('BAD_REQUEST', `${file.path} is a folder.`);
  return file;
}
