import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { chatWithModel, completeWithModel, objectFromModel } from './ask.js';
import { streamingRoute } from './replies.js';

export const promptRoutes = [
  streamingRoute('/api/models/:id/_chat', chatWithModel),
  streamingRoute('/api/models/:id/_completion', completeWithModel),
  route('POST', '/api/models/:id/_object', objectFromModel, {
    // Fastify would send a string as plain text.
    reply: presenter(z.unknown(), (value, { reply }) => {
      reply.type('application/json; charset=utf-8');
      return JSON.stringify(value);
    }),
  }),
];
