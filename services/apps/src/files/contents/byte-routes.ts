import type { Route, RouteRequest } from '@braid/http';
import { chunkProbe, findChunk, receiveUpload, refuseIfTooLarge, UploadStatus } from '@braid/uploads';
import { z } from 'zod';
import type { AppsContext, Resources } from '../../context.js';
import { LibraryFile } from '../tree/file.js';
import { openTree, placeOf } from '../tree/tree.js';
import { openFile, openPath } from './read-files.js';
import { sendFile } from './send-file.js';
import { consumeUpload, uploadFile } from './upload-file.js';
import { type Source, writeStream, type Written } from './write-file.js';

const ANY_TYPE = '*/*';
const DOWNLOAD = { 200: ANY_TYPE, 206: ANY_TYPE, 304: null };

/** The body is the file, or a form with the field `file`. */
function bodyOf(
  context: AppsContext,
  request: RouteRequest,
): (save: (source: Source) => Promise<Written>) => Promise<Written> {
  const contentType = request.headers['content-type'];
  return async (save) => {
    refuseIfTooLarge(request.raw);
    return contentType?.startsWith('multipart/form-data')
      ? consumeUpload(context, (await receiveUpload(context, request)).id, save)
      : save({ bytes: request.raw, contentType });
  };
}

/** Content that is streamed in or out, and so has no use case. */
export const byteRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/libraries/:id/files/:fileId/contents',
    summary: "Downloads a file's content, or a range of it.",
    replies: DOWNLOAD,
    async handle(context, request, reply) {
      const { id: library = '', fileId = '' } = request.params;
      return sendFile(context, request, reply, await openFile(context, { library }, fileId));
    },
  },
  ...(['library', 'app'] as const).map((holder): Route<Resources> => ({
    method: 'GET',
    url: `/api/${holder === 'app' ? 'apps' : 'libraries'}/:id/contents/*`,
    summary: 'Downloads the file at a path, or a range of it.',
    replies: DOWNLOAD,
    async handle(context, request, reply) {
      const { id = '', '*': path = '' } = request.params;
      return sendFile(context, request, reply, await openPath(context, placeOf({ id, holder }), path));
    },
  })),
  {
    method: 'PUT',
    url: '/api/libraries/:id/files/:fileId/contents',
    summary: "Replaces a file's content with the body, or with the `file` of a form.",
    rawBody: true,
    replies: { 200: LibraryFile },
    async handle(context, request) {
      const { id: library = '', fileId = '' } = request.params;
      return (await writeStream(context, { library }, { fileId }, bodyOf(context, request))).file;
    },
  },
  {
    method: 'PUT',
    url: '/api/libraries/:id/contents/*',
    summary: 'Writes the body, or the `file` of a form, to a path.',
    rawBody: true,
    replies: { 200: LibraryFile, 201: LibraryFile },
    async handle(context, request, reply) {
      const { id: library = '', '*': path = '' } = request.params;
      const { file, created } = await writeStream(context, { library }, { path }, bodyOf(context, request));
      reply.status(created ? 201 : 200);
      return file;
    },
  },
  {
    method: 'POST',
    url: '/api/apps/:id/_upload',
    summary: 'Uploads a file of an app, or one Flow.js chunk of it. The last chunk puts the file in place.',
    replies: { 200: UploadStatus.extend({ file: LibraryFile.optional() }) },
    handle: (context, request) => uploadFile(context, { app: request.params.id ?? '' }, request),
  },
  {
    method: 'GET',
    url: '/api/apps/:id/_upload',
    summary: 'Says whether a Flow.js chunk has arrived already. 204 means that it has not.',
    query: chunkProbe,
    replies: { 200: z.object({ id: z.string() }), 204: null },
    async handle(context, { params, query }, reply) {
      await openTree(context, { app: params.id ?? '' }, 'write');
      const found = await findChunk(context, query);
      if (!found) reply.status(204);
      return found;
    },
  },
];
