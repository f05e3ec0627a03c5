import type { IntegrationsContext } from '../context.js';
import { scopeOf, toWebhook, type Webhook, type WebhookKind } from './webhook.js';

export async function listWebhooks(
  { caller, prisma }: IntegrationsContext,
  kind: WebhookKind,
): Promise<Webhook[]> {
  const webhooks = await prisma.webhook.findMany({
    where: scopeOf(caller, kind, 'read'),
    orderBy: { createdAt: 'asc' },
  });
  return webhooks.map(toWebhook);
}
