import type { Route } from '@braid/http';
import type { Platform } from '@braid/service';
import { findChunk, receiveUpload } from './receive.js';

export const uploadRoutes: Route<Platform>[] = [
  {
    method: 'POST',
    url: '/api/uploads',
    async handle(context, request) {
      const { fields, ...status } = await receiveUpload(context, request);
      return status;
    },
  },
  {
    method: 'GET',
    url: '/api/uploads',
    async handle(context, { query }, reply) {
      const found = await findChunk(context, query);
      // Flow.js takes a 404 for a failure of the whole upload, and 204 as "send it".
      if (!found) reply.status(204);
      return found;
    },
  },
];
