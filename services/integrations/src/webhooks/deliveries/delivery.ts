import { DateTime, id, inGraphQL, restOnly } from '@braid/subgraph';
import { z } from 'zod';

export const DeliveryStatus = z
  .enum(['pending', 'succeeded', 'failed'])
  .meta({ title: 'DeliveryStatus', description: 'A pending delivery has an attempt to come.' });

export const LoggedAttempt = z
  .object({
    at: inGraphQL(z.iso.datetime(), { type: DateTime }),
    url: z.string().optional(),
    headers: z.record(z.string(), z.string()).describe("The request's, without its signatures."),
    durationMs: z.int(),
    httpStatus: z.int().nullable(),
    error: z.string().nullable(),
    response: z.string().nullable().describe('The first kilobyte.'),
    retryAfterMs: restOnly(z.number().optional()),
  })
  .meta({ title: 'WebhookAttempt', description: 'One try at sending a delivery.' });

export const Delivery = z
  .object({
    id,
    eventId: z.string(),
    event: z.string(),
    traceparent: restOnly(z.string().nullable()),
    status: DeliveryStatus,
    attempts: z.int().describe('Since it was queued or last replayed.'),
    log: z.array(LoggedAttempt).describe('Every attempt, oldest first.'),
    httpStatus: z.int().nullable(),
    error: z.string().nullable(),
    attemptedAt: z.date().nullable(),
    dueAt: z.date().nullable().describe('Of the next attempt.'),
    createdAt: z.date(),
  })
  .meta({
    title: 'WebhookDelivery',
    description: 'One event for one webhook, with the attempts to send it.',
  });
export type Delivery = z.output<typeof Delivery>;
