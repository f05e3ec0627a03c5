import { requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { parseInput } from '@braid/errors';
import type { RouteRequest } from '@braid/http';
import { ownerFields } from '@braid/shares';
import { id, restOnly } from '@braid/subgraph';
import { discardUpload, openUpload, receiveUpload, type UploadStatus } from '@braid/uploads';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { daysAgo } from '../../core/days-ago.js';
import { LibraryFile } from '../tree/file.js';
import { openTree, type Place, type Tree } from '../tree/tree.js';
import { saveFile, type Source, type Written } from './write-file.js';

const UPLOADS_KEPT_DAYS = 90;

/** Hands a complete upload to `save`, and then discards it. */
export async function consumeUpload(
  context: AppsContext,
  uploadId: string,
  save: (source: Source, filename: string) => Promise<Written>,
): Promise<Written> {
  const upload = await openUpload(context, uploadId);
  const written = await save({ bytes: upload.read(), contentType: upload.contentType }, upload.filename);
  await discardUpload(context, upload);
  return written;
}

async function uploadsLibrary(context: AppsContext): Promise<Tree> {
  const library = { ...ownerFields(requireMember(context.caller)), slug: 'uploads' };
  await context.prisma.library.createMany({ data: { ...library, name: 'Uploads' }, skipDuplicates: true });
  return openTree(context, { library: `${library.ownerId}:uploads` }, 'write');
}

export const addUploadToLibrary = useCase({
  description:
    "Puts a finished upload into a library. Without one, it goes to the caller's own `uploads`, for 90 days.",
  allow: requireMember,
  input: z.strictObject({
    uploadId: id.describe('From `POST /api/uploads`.'),
    libraryId: id.nullish().describe("The library's UUID or natural id."),
    path: z.string().nullish().describe("By default the upload's own name, at the root."),
    progress: restOnly(z.string().nullish()).describe('Ignored.'),
  }),
  output: LibraryFile,
  async run(context, { uploadId, libraryId: library, path }) {
    const tree = library ? await openTree(context, { library }, 'write') : await uploadsLibrary(context);
    const expiresAt = library ? undefined : daysAgo(-UPLOADS_KEPT_DAYS);
    const { file } = await consumeUpload(context, uploadId, (source, filename) =>
      saveFile(context, tree, path ?? filename, source, expiresAt),
    );
    return file;
  },
});

/** Takes a whole file or a Flow.js chunk. The last chunk puts the file in place. */
export async function uploadFile(
  context: AppsContext,
  place: Place,
  request: RouteRequest,
): Promise<UploadStatus & { file?: LibraryFile }> {
  const tree = await openTree(context, place, 'write');
  const { fields, ...status } = await receiveUpload(context, request);
  if (!status.complete) return status;
  const named = { ...(request.query as Record<string, unknown>), ...fields };
  const path = parseInput(z.string(), named.path ?? named.flowRelativePath ?? status.filename);
  const { file } = await consumeUpload(context, status.id, (source) => saveFile(context, tree, path, source));
  return { ...status, file };
}

export async function addLibraryFile(
  context: AppsContext,
  { library, path, blobKey, contentType }: CallInput<'apps.addLibraryFile'>,
): Promise<CallOutput<'apps.addLibraryFile'>> {
  const tree = await openTree(context, { library }, 'write');
  async function* bytes(): AsyncIterable<Uint8Array> {
    yield* (await context.blobs.read(blobKey)) as AsyncIterable<Uint8Array>;
  }
  const { file } = await saveFile(context, tree, path, { bytes: bytes(), contentType });
  return { id: file.id, libraryId: tree.id, path: file.path };
}
