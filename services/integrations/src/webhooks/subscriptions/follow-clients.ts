import type { EventData } from '@braid/events';
import type { PrismaClient } from '../../generated/client.js';
import { TEST_EVENT } from '../core/event-names.js';

/** A client's webhooks get only the events that it is approved for now. They go when it does, and so do its customers. */
export async function followClient(
  prisma: PrismaClient,
  { clientId, allowedEvents, isDeleted }: EventData['auth.client-changed.v1'],
): Promise<void> {
  if (isDeleted) {
    await prisma.webhook.deleteMany({ where: { clientId } });
    await prisma.customer.deleteMany({ where: { clientId } });
    await prisma.consent.updateMany({
      where: { clientId, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    return;
  }
  await prisma.webhook.updateMany({ where: { clientId }, data: { approvedEvents: allowedEvents } });
  await prisma.delivery.deleteMany({
    where: {
      webhook: { clientId },
      status: { not: 'succeeded' },
      event: { notIn: [...allowedEvents, TEST_EVENT] },
    },
  });
}
