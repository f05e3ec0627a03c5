import type { IntegrationsContext } from '../context.js';
import type { Delivery as StoredDelivery } from '../generated/client.js';
import { getWebhook } from '../webhooks/webhook.js';
import { deliveryHeaderId } from './payload.js';

export type Delivery = Omit<StoredDelivery, 'payload' | 'webhookId'>;

/** The newest 50. */
export async function recentDeliveries(context: IntegrationsContext, webhookId: string): Promise<Delivery[]> {
  const { id } = await getWebhook(context, webhookId);
  const deliveries = await context.prisma.delivery.findMany({
    where: { webhookId: id },
    omit: { payload: true, webhookId: true },
    orderBy: { createdAt: 'desc' },
    take: 50,
  });
  return deliveries.map((delivery) => ({ ...delivery, eventId: deliveryHeaderId(delivery.eventId) }));
}
