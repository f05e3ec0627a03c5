import { requireMemberOrPartner } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { asId } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import type { PrismaClient } from '../../generated/client.js';
import { publicEventId } from '../core/event-names.js';
import { findWebhook, WebhookReference } from '../core/webhook.js';
import { unsignedHeaders } from './attempt.js';
import { Delivery, DeliveryStatus } from './delivery.js';

const RETENTION_MS = 30 * 86_400_000;

export const deliveryFilter = z.object({
  status: DeliveryStatus.nullish(),
  before: asId(z.string().refine(isUuid, 'Expected the id of a delivery'))
    .nullish()
    .describe(
      'The last id of the previous page. Unlike `start`, it holds its place while deliveries arrive.',
    ),
  limit: z.coerce.number().int().min(1).max(500).default(50),
  start: paging.start,
});

const noDelivery = (id: string): BraidError =>
  new BraidError('NOT_FOUND', `This webhook has no delivery "${id}".`);

export const listDeliveries = useCase({
  description: "A webhook's deliveries, newest first.",
  allow: requireMemberOrPartner,
  input: deliveryFilter.extend(WebhookReference.shape),
  output: z.array(Delivery),
  async run(context, { id, kind, ...filter }) {
    const webhook = await findWebhook(context, { id, kind }, 'read');
    return (await deliveriesOf(context, [webhook], filter)).flat();
  },
});

/** For webhooks that the caller has been found to see. */
export async function deliveriesOf(
  { prisma }: IntegrationsContext,
  webhooks: { id: string }[],
  { status = null, before, limit, start }: z.output<typeof deliveryFilter>,
): Promise<Delivery[][]> {
  const ids = webhooks.map(({ id }) => id);
  const last = before
    ? await prisma.delivery.findUnique({
        where: { id: before, webhookId: { in: ids } },
        select: { position: true },
      })
    : undefined;
  if (last === null) throw noDelivery(before ?? '');
  const position = last?.position ?? null;

  // Prisma would read each webhook's whole history, and cut it in memory.
  const found = await prisma.$queryRaw<(Delivery & { webhookId: string })[]>`
    SELECT id, "webhookId", "eventId", event, traceparent, status, attempts, log, "httpStatus", error, "attemptedAt", "dueAt", "createdAt"
    FROM unnest(${[...new Set(ids)]}::uuid[]) AS webhook, LATERAL (
      SELECT * FROM "Delivery" WHERE "webhookId" = webhook AND (${status}::text IS NULL OR status = ${status})
        AND (${position}::bigint IS NULL OR position < ${position})
      ORDER BY position DESC OFFSET ${start} LIMIT ${limit}) newest
    ORDER BY position DESC`;
  return ids.map((id) =>
    found
      .filter(({ webhookId }) => webhookId === id)
      .map(({ webhookId, ...delivery }) => {
        const eventId = publicEventId(delivery.eventId);
        const log = delivery.log.map((attempt) => ({
          ...attempt,
          headers: unsignedHeaders(delivery.event, eventId, new Date(attempt.at)),
        }));
        return { ...delivery, eventId, log };
      }),
  );
}

/** Apart from the list, because a row can be large. */
export async function deliveryBodiesOf(
  { prisma }: IntegrationsContext,
  webhooks: { id: string }[],
  { deliveryId: id }: { deliveryId: string },
): Promise<string[]> {
  const delivery =
    isUuid(id) &&
    (await prisma.delivery.findUnique({ where: { id }, select: { webhookId: true, payload: true } }));
  if (!delivery || webhooks.some((webhook) => webhook.id !== delivery.webhookId)) throw noDelivery(id);
  return webhooks.map(() => delivery.payload);
}

/** Failures are kept until their webhook is deleted. */
export async function removeOldDeliveries(prisma: PrismaClient): Promise<undefined> {
  await prisma.delivery.deleteMany({
    where: { status: 'succeeded', createdAt: { lt: new Date(Date.now() - RETENTION_MS) } },
  });
}
