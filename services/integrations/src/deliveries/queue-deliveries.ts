import type { BraidEvent } from '@braid/events';
import { enqueue } from '@braid/jobs';
import type { PrismaClient } from '../generated/client.js';
import { deliveryTask } from './attempt-delivery.js';
import { payloadOf } from './payload.js';

/** An event that arrives twice finds its deliveries already there, and queues nothing. */
export async function queueDeliveries(
  prisma: PrismaClient,
  events: BraidEvent<'environments.row-changed.v1'>[],
): Promise<void> {
  const environmentIds = [...new Set(events.map(({ data }) => data.environmentId))];
  const webhooks = await prisma.webhook.findMany({
    where: { active: true, environmentId: { in: environmentIds } },
  });
  const deliveries = events.flatMap((event) => {
    const { environmentId, tableId, operation } = event.data;
    return webhooks
      .filter((hook) => hook.environmentId === environmentId && hook.tableId === tableId)
      .filter((hook) => hook.events.includes(operation))
      .map((hook) => ({
        webhookId: hook.id,
        eventId: event.id,
        event: operation,
        payload: payloadOf(event, hook.select),
      }));
  });
  if (deliveries.length === 0) return;

  await prisma.$transaction(async (transaction) => {
    const created = await transaction.delivery.createManyAndReturn({
      data: deliveries,
      skipDuplicates: true,
      select: { id: true },
    });
    await enqueue(
      transaction,
      deliveryTask,
      created.map(({ id }) => ({ deliveryId: id })),
    );
  });
}
