import type { Caller } from '@braid/access';
import { type RestCall, route } from '@braid/http';
import { type Presenter, presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { scopeOf, Webhook } from '../core/webhook.js';
import { Delivery } from '../deliveries/delivery.js';
import { listDeliveries } from '../deliveries/history.js';
import { replayDeliveries, sendTestDelivery } from '../deliveries/resend.js';
import { createTableWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { getWebhook, listWebhooks } from './read-webhooks.js';
import { tableChanges, updateWebhook } from './update-webhook.js';

const BASE = '/api/rest/_webhooks';

const inData = <Schema extends z.ZodType>(schema: Schema): Presenter<z.output<Schema>> =>
  presenter(z.object({ data: schema }), (data) => ({ data }));

const withDeliveries = presenter(
  z.object({ data: Webhook.extend({ deliveries: z.array(Delivery) }) }),
  async (webhook: Webhook, { context }: RestCall<Resources>) => ({
    data: { ...webhook, deliveries: await listDeliveries(context, { id: webhook.id }) },
  }),
);

const reading = {
  given: { kind: 'table' },
  allow: (caller: Caller) => scopeOf(caller, 'table', 'read'),
} as const;
const writing = { ...reading, allow: (caller: Caller) => scopeOf(caller, 'table', 'write') };

export const tableWebhookRoutes = [
  route('POST', BASE, createTableWebhook, {
    allow: writing.allow,
    status: 201,
    location: ({ id }) => `${BASE}/${id}`,
    reply: inData(Webhook),
  }),
  route('GET', BASE, listWebhooks, { ...reading, reply: inData(listWebhooks.output) }),
  route('GET', `${BASE}/:id`, getWebhook, { ...reading, reply: withDeliveries }),
  route('PATCH', `${BASE}/:id`, updateWebhook, { ...writing, body: tableChanges, reply: inData(Webhook) }),
  route('DELETE', `${BASE}/:id`, deleteWebhook, writing),
  route('GET', `${BASE}/:id/deliveries`, listDeliveries, {
    ...reading,
    reply: inData(listDeliveries.output),
  }),
  route('POST', `${BASE}/:id/test`, sendTestDelivery, {
    ...writing,
    reply: presenter(
      z.object({ data: z.object({ deliveryId: z.string(), status: z.literal('queued') }) }),
      (deliveryId) => ({ data: { deliveryId, status: 'queued' as const } }),
    ),
  }),
  route('POST', `${BASE}/:id/replay`, replayDeliveries, {
    ...writing,
    reply: presenter(z.object({ replayed: z.int() }), (replayed) => ({ replayed })),
  }),
];
