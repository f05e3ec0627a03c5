import { halPage, type Route } from '@braid/http';
import type { Resources } from '../context.js';
import { createApiKey } from './create-api-key.js';
import { listApiKeys } from './list-api-keys.js';
import { revokeApiKey } from './revoke-api-key.js';

export const apiKeyRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/keys',
    query: listApiKeys.input,
    handle: async (context, { query }) =>
      halPage('/api/keys', 'inf:key', await listApiKeys(context, query), query),
  },
  {
    method: 'POST',
    url: '/api/keys',
    body: createApiKey.input,
    async handle(context, { body }, reply) {
      const key = await createApiKey(context, body);
      reply.status(201).header('cache-control', 'no-store');
      return key;
    },
  },
  {
    method: 'DELETE',
    url: '/api/keys/:id',
    async handle(context, { params }, reply) {
      await revokeApiKey(context, params.id);
      reply.status(204);
    },
  },
];
