import { publish } from '@braid/events';
import type { IntegrationsContext } from '../context.js';
import { findWebhook, type WebhookReference } from './webhook.js';

export async function deleteWebhook(
  context: IntegrationsContext,
  reference: WebhookReference,
): Promise<void> {
  const { id } = await findWebhook(context, reference, 'write');
  await context.prisma.$transaction(
    async (transaction) => {
      await transaction.webhook.deleteMany({ where: { id } });
      await publish(transaction, {
        type: 'integrations.webhook-deleted.v1',
        subject: id,
        data: { webhookId: id },
      });
    },
    // Its history goes with it, and may be long.
    { timeout: 300_000 },
  );
}
