import { requireMemberOrPartner } from '@braid/access';
import { publish } from '@braid/events';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findWebhook, WebhookReference } from '../core/webhook.js';

export const deleteWebhook = useCase({
  description: 'Deletes a webhook, with its deliveries.',
  allow: requireMemberOrPartner,
  input: WebhookReference,
  output: z.void(),
  async run(context, reference) {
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
  },
});
