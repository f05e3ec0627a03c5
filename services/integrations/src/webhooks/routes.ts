import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { type Delivery, listDeliveries } from '../deliveries/history.js';
import { replayDeliveries, sendTestDelivery } from '../deliveries/resend.js';
import { createWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { listWebhooks } from './list-webhooks.js';
import { updateWebhook } from './update-webhook.js';
import { findWebhook, toWebhook, type Webhook, type WebhookKind } from './webhook.js';

/** The two families of routes differ only in how they spell things. */
interface Face {
  kind: WebhookKind;
  base: string;
  update: 'PATCH' | 'PUT';
  one(webhook: Webhook, recent?: Delivery[]): object;
  list(webhooks: Webhook[]): object;
  deliveries(deliveries: Delivery[]): object;
  queued(deliveryId: string): object;
}

const tables: Face = {
  kind: 'table',
  base: '/api/rest/_webhooks',
  update: 'PATCH',
  one: (webhook, deliveries) => ({ data: { ...webhook, deliveries } }),
  list: (data) => ({ data }),
  deliveries: (data) => ({ data }),
  queued: (deliveryId) => ({ data: { deliveryId, status: 'queued' } }),
};

function snakeCase(value: object): object {
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key.replace(/[A-Z]/g, '_$&').toLowerCase(), each]),
  );
}

const showNamed = ({ environment, table, select, filter, ...webhook }: Webhook): object => snakeCase(webhook);

const named: Face = {
  kind: 'named',
  base: '/v1/webhooks',
  update: 'PUT',
  one: showNamed,
  list: (webhooks) => ({ webhooks: webhooks.map(showNamed) }),
  deliveries: (deliveries) => ({
    deliveries: deliveries.map((each) => snakeCase({ ...each, log: each.log.map(snakeCase) })),
  }),
  queued: (deliveryId) => ({ delivery_id: deliveryId, status: 'queued' }),
};

function routesOf(face: Face): Route<Resources>[] {
  const { kind, base } = face;
  const url = `${base}/:id`;
  return [
    {
      method: 'POST',
      url: base,
      body: createWebhook.input[kind],
      async handle(context, { body }, reply) {
        const webhook = await createWebhook(context, kind, body);
        reply.status(201).header('location', `${base}/${webhook.id}`);
        return face.one(webhook);
      },
    },
    { method: 'GET', url: base, handle: async (context) => face.list(await listWebhooks(context, kind)) },
    {
      method: 'GET',
      url,
      handle: async (context, { params: { id } }) =>
        face.one(
          toWebhook(await findWebhook(context, { id, kind }, 'read')),
          await listDeliveries(context, { id, kind }),
        ),
    },
    {
      method: face.update,
      url,
      body: updateWebhook.input[kind],
      handle: async (context, { params: { id }, body }) =>
        face.one(await updateWebhook(context, { id, kind }, body)),
    },
    {
      method: 'DELETE',
      url,
      async handle(context, { params: { id } }, reply) {
        await deleteWebhook(context, { id, kind });
        reply.status(204);
      },
    },
    {
      method: 'GET',
      url: `${url}/deliveries`,
      query: listDeliveries.input,
      handle: async (context, { params: { id }, query }) =>
        face.deliveries(await listDeliveries(context, { id, kind }, query)),
    },
    {
      method: 'POST',
      url: `${url}/test`,
      handle: async (context, { params: { id } }) =>
        face.queued(await sendTestDelivery(context, { id, kind })),
    },
    {
      method: 'POST',
      url: `${url}/replay`,
      body: replayDeliveries.input,
      handle: async (context, { params: { id }, body }) => ({
        replayed: await replayDeliveries(context, { id, kind }, body),
      }),
    },
  ];
}

export const webhookRoutes = [tables, named].flatMap(routesOf);
