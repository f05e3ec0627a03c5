import type { Caller } from '@braid/access';
import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { scopeOf, Webhook } from '../core/webhook.js';
import { Delivery, LoggedAttempt } from '../deliveries/delivery.js';
import { listDeliveries } from '../deliveries/history.js';
import { replayDeliveries, sendTestDelivery } from '../deliveries/resend.js';
import { createEventWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { getWebhook, listWebhooks } from './read-webhooks.js';
import { namedChanges, updateWebhook } from './update-webhook.js';

const BASE = '/v1/webhooks';

function inSnakeCase<Value>(fields: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key.replace(/[A-Z]/g, '_$&').toLowerCase(), value]),
  );
}

const NamedWebhook = Webhook.omit({
  environment: true,
  environmentId: true,
  table: true,
  select: true,
  filter: true,
});
const one = presenter(
  z.object(inSnakeCase(NamedWebhook.shape)).meta({ title: 'EventWebhook' }) as z.ZodType,
  (webhook: Webhook) => inSnakeCase(NamedWebhook.parse(webhook)),
);

const log = z.array(z.object(inSnakeCase(LoggedAttempt.shape)));
const deliveries = presenter(
  z.object({ deliveries: z.array(z.object(inSnakeCase({ ...Delivery.shape, log })) as z.ZodType) }),
  (found: Delivery[]) => ({
    deliveries: found.map((each) => inSnakeCase({ ...each, log: each.log.map(inSnakeCase) })),
  }),
);

const reading = {
  given: { kind: 'named' },
  allow: (caller: Caller) => scopeOf(caller, 'named', 'read'),
} as const;
const writing = { ...reading, allow: (caller: Caller) => scopeOf(caller, 'named', 'write') };

export const namedWebhookRoutes = [
  route('POST', BASE, createEventWebhook, {
    allow: writing.allow,
    status: 201,
    location: ({ id }) => `${BASE}/${id}`,
    reply: one,
  }),
  route('GET', BASE, listWebhooks, {
    ...reading,
    reply: presenter(z.object({ webhooks: z.array(one.schema) }), (webhooks, call) => ({
      webhooks: webhooks.map((webhook) => one.present(webhook, call)),
    })),
  }),
  route('GET', `${BASE}/:id`, getWebhook, { ...reading, reply: one }),
  route('PUT', `${BASE}/:id`, updateWebhook, { ...writing, body: namedChanges, reply: one }),
  route('DELETE', `${BASE}/:id`, deleteWebhook, writing),
  route('GET', `${BASE}/:id/deliveries`, listDeliveries, { ...reading, reply: deliveries }),
  route('POST', `${BASE}/:id/test`, sendTestDelivery, {
    ...writing,
    reply: presenter(z.object({ delivery_id: z.string(), status: z.literal('queued') }), (deliveryId) => ({
      delivery_id: deliveryId,
      status: 'queued' as const,
    })),
  }),
  route('POST', `${BASE}/:id/replay`, replayDeliveries, {
    ...writing,
    reply: presenter(z.object({ replayed: z.int() }), (replayed) => ({ replayed })),
  }),
];
