import { requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { parseInput } from '@braid/errors';
import { ownerFields } from '@braid/shares';
import { discardUpload, openUpload, receiveUpload, type UploadStatus } from '@braid/uploads';
import { z } from 'zod';
import type { AppsContext } from '../context.js';
import type { RestRequest } from '../rest.js';
import { daysAgo } from '../retention.js';
import type { File } from './file.js';
import { openTree, type Place, type Tree } from './tree.js';
import { saveFile, type Source, type Written } from './write-file.js';

const UPLOADS_KEPT_DAYS = 90;

const fromUpload = z.strictObject({
  uploadId: z.string(),
  libraryId: z.string().nullish(),
  path: z.string().nullish(),
  progress: z.string().nullish(),
});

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

/** Without a library, the file goes to the caller's own `uploads`, where it expires. */
export async function addUploadToLibrary(context: AppsContext, input: unknown): Promise<File> {
  requireMember(context.caller);
  const { uploadId, libraryId, path } = parseInput(fromUpload, input);
  const tree = libraryId
    ? await openTree(context, { library: libraryId }, 'write')
    : await uploadsLibrary(context);
  const expiresAt = libraryId ? undefined : daysAgo(-UPLOADS_KEPT_DAYS);
  const { file } = await consumeUpload(context, uploadId, (source, filename) =>
    saveFile(context, tree, path ?? filename, source, expiresAt),
  );
  return file;
}
addUploadToLibrary.input = fromUpload;

/** Takes a whole file or a Flow.js chunk. The last chunk puts the file in place. */
export async function uploadFile(
  context: AppsContext,
  place: Place,
  request: RestRequest,
): Promise<UploadStatus & { file?: File }> {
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
