import { randomUUID } from 'node:crypto';
import { requireMemberOrPartner } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { asId, id } from '@braid/subgraph';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import type { Webhook } from '../../generated/client.js';
import { publicEventId, TEST_EVENT } from '../core/event-names.js';
import { findWebhook, WebhookReference } from '../core/webhook.js';
import { queueDeliveries, wake } from './queue.js';

const replay = WebhookReference.extend({
  deliveryId: asId(z.string().refine(isUuid, 'Expected the id of a delivery')).nullish(),
  since: z.coerce.date().nullish(),
}).refine(
  ({ deliveryId, since }) => Boolean(deliveryId) !== Boolean(since),
  'Give either deliveryId or since',
);

/** Somebody is trying the receiver on purpose, so an open breaker lets one attempt through. */
async function openForSending(context: IntegrationsContext, reference: WebhookReference): Promise<Webhook> {
  const webhook = await findWebhook(context, reference, 'write');
  if (!webhook.active) throw new BraidError('CONFLICT', 'The webhook is inactive.');
  await context.prisma.webhook.updateMany({
    where: { id: webhook.id },
    data: { pausedUntil: null, updatedAt: webhook.updatedAt },
  });
  return webhook;
}

export const sendTestDelivery = useCase({
  description: "Queues a `webhook.test` event. It gives the delivery's id.",
  allow: requireMemberOrPartner,
  input: WebhookReference,
  output: id,
  async run(context, reference) {
    const { id: webhookId, projectId } = await openForSending(context, reference);
    const eventId = randomUUID();
    const payload = JSON.stringify({
      id: publicEventId(eventId),
      timestamp: new Date(),
      project_id: projectId,
      event: TEST_EVENT,
      data: {},
    });
    await queueDeliveries(context.prisma, [
      { webhookId, eventId, event: TEST_EVENT, subject: eventId, payload },
    ]);
    return (
      await context.prisma.delivery.findUniqueOrThrow({
        where: { webhookId_eventId: { webhookId, eventId } },
      })
    ).id;
  },
});

export const replayDeliveries = useCase({
  description:
    'Gives one delivery, or all that failed since a time, a new round of attempts. It gives their number.',
  allow: requireMemberOrPartner,
  input: replay,
  output: z.int(),
  async run(context, { deliveryId, since, ...reference }) {
    const { id: webhookId } = await openForSending(context, reference);
    const chosen = deliveryId
      ? { id: deliveryId }
      : { status: 'failed', attemptedAt: { gte: since ?? undefined } };
    return context.prisma.$transaction(
      async (transaction) => {
        const data = { status: 'pending', attempts: 0, dueAt: new Date() };
        const { count } = await transaction.delivery.updateMany({ where: { webhookId, ...chosen }, data });
        if (deliveryId && count === 0)
          throw new BraidError('NOT_FOUND', `This webhook has no delivery "${deliveryId}".`);
        await wake(transaction, webhookId);
        return count;
      },
      { timeout: 120_000 },
    );
  },
});
