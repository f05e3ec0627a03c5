import { BraidError } from '@braid/errors';
import { halPage } from '@braid/http';
import { receiveUpload, refuseIfTooLarge } from '@braid/uploads';
import { wholePage } from '@braid/use-cases';
import type { AppsContext } from '../context.js';
import { CREATED, type RestRequest, route } from '../rest.js';
import { patchText } from './patch-text.js';
import { getFile, listFiles, openFile, openPath, searchFiles } from './read-files.js';
import { sendFile } from './send-file.js';
import type { Place } from './tree.js';
import { deleteFile, updateFile, updateFiles } from './update-files.js';
import { addUploadToLibrary, consumeUpload } from './upload-file.js';
import { createFolder, type Source, writeStream, type Written } from './write-file.js';

export const placeOf = ({ params }: RestRequest): Place => ({ library: params.id });

/** The body is the file, or a form with the field `file`. */
function bodyOf(
  context: AppsContext,
  request: RestRequest,
): (save: (source: Source) => Promise<Written>) => Promise<Written> {
  const contentType = request.headers['content-type'];
  return async (save) => {
    refuseIfTooLarge(request.raw);
    return contentType?.startsWith('multipart/form-data')
      ? consumeUpload(context, (await receiveUpload(context, request)).id, save)
      : save({ bytes: request.raw, contentType });
  };
}

/** `sort` comes as JSON, or as `sort[0][colId]=size&sort[0][sort]=DESC`. */
function searchOf(query: unknown): object {
  const search: Record<string, unknown> = {};
  const sort: Record<string, unknown>[] = [];
  for (const [name, value] of Object.entries(query as object)) {
    const [, index, key] = /^sort\[(\d)\]\[(colId|sort)\]$/.exec(name) ?? [];
    if (key) (sort[Number(index)] ??= {})[key] = value;
    else search[name] = value;
  }
  try {
    const given = [search.sort ?? []].flat().flatMap((json) => JSON.parse(json as string) as unknown);
    return { ...search, sort: given.length + sort.length > 0 ? [...given, ...sort] : undefined };
  } catch {
    throw new BraidError('VALIDATION_FAILED', 'sort: Expected JSON such as [{"colId":"size","sort":"DESC"}]');
  }
}

export const libraryFileRoutes = [
  route('POST /_library-upload', (context, { body }) => addUploadToLibrary(context, body), {
    ...CREATED,
    body: addUploadToLibrary.input,
  }),
  route('POST /api/_library-upload', (context, { body }) => addUploadToLibrary(context, body), {
    ...CREATED,
    body: addUploadToLibrary.input,
  }),
  route('GET /api/libraries/:id/files', (context, request) =>
    searchFiles(context, placeOf(request), searchOf(request.query)),
  ),
  route('GET /api/libraries/:id/files-list', async (context, request) =>
    halPage(request.url, 'inf:file', wholePage(await listFiles(context, placeOf(request)))),
  ),
  route(
    'PATCH /api/libraries/:id/files',
    async (context, request) => {
      await updateFiles(context, placeOf(request), request.body);
      return { status: 'success' };
    },
    { body: updateFiles.input },
  ),
  route(
    'POST /api/libraries/:id/folders',
    (context, request) => createFolder(context, placeOf(request), request.body),
    { ...CREATED, body: createFolder.input },
  ),
  route('GET /api/libraries/:id/files/:fileId', (context, request) =>
    getFile(context, placeOf(request), request.params.fileId),
  ),
  route(
    'PATCH /api/libraries/:id/files/:fileId',
    (context, request) => updateFile(context, placeOf(request), request.params.fileId, request.body),
    { body: updateFile.input },
  ),
  route('DELETE /api/libraries/:id/files/:fileId', (context, request) =>
    deleteFile(context, placeOf(request), request.params.fileId),
  ),
  route('GET /api/libraries/:id/files/:fileId/contents', async (context, request, reply) =>
    sendFile(context, request, reply, await openFile(context, placeOf(request), request.params.fileId)),
  ),
  route(
    'PUT /api/libraries/:id/files/:fileId/contents',
    async (context, request) => {
      const { fileId } = request.params;
      return (await writeStream(context, placeOf(request), { fileId }, bodyOf(context, request))).file;
    },
    { rawBody: true },
  ),
  route('GET /api/libraries/:id/contents/*', async (context, request, reply) =>
    sendFile(context, request, reply, await openPath(context, placeOf(request), request.params['*'])),
  ),
  route(
    'PUT /api/libraries/:id/contents/*',
    async (context, request, reply) => {
      const path = request.params['*'];
      const { file, created } = await writeStream(
        context,
        placeOf(request),
        { path },
        bodyOf(context, request),
      );
      reply.status(created ? 201 : 200);
      return file;
    },
    { rawBody: true },
  ),
  route('PATCH /api/libraries/:id/contents/*', (context, request) =>
    patchText(context, placeOf(request), request.params['*'], request.body),
  ),
];
