import type { Route } from '@braid/service';
import type { Resources } from '../context.js';
import { recentDeliveries } from '../deliveries/recent-deliveries.js';
import { createWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { listWebhooks } from './list-webhooks.js';
import { updateWebhook } from './update-webhook.js';
import { getWebhook } from './webhook.js';

const BASE = '/api/rest/_webhooks';

export const webhookRoutes: Route<Resources>[] = [
  {
    method: 'POST',
    url: BASE,
    async handle(context, { body }, reply) {
      const webhook = await createWebhook(context, body);
      reply.status(201).header('location', `${BASE}/${webhook.id}`);
      return { data: webhook };
    },
  },
  { method: 'GET', url: BASE, handle: async (context) => ({ data: await listWebhooks(context) }) },
  {
    method: 'GET',
    url: `${BASE}/:id`,
    handle: async (context, { params: { id = '' } }) => ({
      data: { ...(await getWebhook(context, id)), deliveries: await recentDeliveries(context, id) },
    }),
  },
  {
    method: 'PATCH',
    url: `${BASE}/:id`,
    handle: async (context, { params: { id = '' }, body }) => ({
      data: await updateWebhook(context, id, body),
    }),
  },
  {
    method: 'DELETE',
    url: `${BASE}/:id`,
    async handle(context, { params: { id = '' } }, reply) {
      await deleteWebhook(context, id);
      reply.status(204);
    },
  },
];
