import type { Route } from '@braid/http';
import type { Platform } from '@braid/service';
import { z } from 'zod';
import { chunkProbe, findChunk, receiveUpload, UploadStatus } from './receive.js';

export const uploadRoutes: Route<Platform>[] = [
  {
    method: 'POST',
    url: '/api/uploads',
    summary: 'Uploads a file, or one Flow.js chunk of it, as a multipart form.',
    replies: { 200: UploadStatus },
    async handle(context, request) {
      const { fields, ...status } = await receiveUpload(context, request);
      return status;
    },
  },
  {
    method: 'GET',
    url: '/api/uploads',
    summary: 'Says whether a Flow.js chunk has arrived already. 204 means that it has not.',
    query: chunkProbe,
    replies: { 200: z.object({ id: z.string() }), 204: null },
    async handle(context, { query }, reply) {
      const found = await findChunk(context, query);
      // Flow.js takes a 404 for a failure of the whole upload, and 204 as "send it".
      if (!found) reply.status(204);
      return found;
    },
  },
];
