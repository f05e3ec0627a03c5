import type { IntegrationsContext } from '../context.js';
import { hiddenFields, scopeOf, type Webhook } from './webhook.js';

export function listWebhooks({ caller, prisma }: IntegrationsContext): Promise<Webhook[]> {
  return prisma.webhook.findMany({
    where: scopeOf(caller, 'read'),
    omit: hiddenFields,
    orderBy: { createdAt: 'asc' },
  });
}
