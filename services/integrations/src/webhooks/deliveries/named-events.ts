import type { BraidEvent } from '@braid/events';
import type { PrismaClient } from '../../generated/client.js';
import { type NamedType, publicEventId, publicNames } from '../core/event-names.js';
import { queueDeliveries } from './queue.js';

export async function queueNamedEvents(prisma: PrismaClient, events: BraidEvent<NamedType>[]): Promise<void> {
  for (const { id, type, time, subject, traceparent, data } of events) {
    const event = publicNames[type];
    const webhooks = await prisma.webhook.findMany({
      where: {
        projectId: data.projectId,
        tableId: null,
        active: true,
        events: { has: event },
        OR: [{ clientId: null }, { approvedEvents: { has: event } }],
      },
    });
    const payload = JSON.stringify({
      id: publicEventId(id),
      timestamp: time,
      project_id: data.projectId,
      event,
      data,
    });
    await queueDeliveries(
      prisma,
      webhooks.map((webhook) => ({
        webhookId: webhook.id,
        eventId: id,
        event,
        subject,
        payload,
        traceparent,
      })),
    );
  }
}
