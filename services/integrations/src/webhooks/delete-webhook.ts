import { publish } from '@braid/events';
import type { IntegrationsContext } from '../context.js';
import { getWebhook } from './webhook.js';

export async function deleteWebhook(context: IntegrationsContext, webhookId: string): Promise<void> {
  const { id } = await getWebhook(context, webhookId, 'write');
  await context.prisma.$transaction(async (transaction) => {
    await transaction.webhook.deleteMany({ where: { id } });
    await publish(transaction, {
      type: 'integrations.webhook-deleted.v1',
      subject: id,
      data: { webhookId: id },
    });
  });
}
