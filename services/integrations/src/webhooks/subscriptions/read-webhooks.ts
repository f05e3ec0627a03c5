import { requireMember, requireMemberOrPartner } from '@braid/access';
import { isUuid } from '@braid/database';
import { optionalPaging, type Page, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import { namedEvents } from '../core/event-names.js';
import {
  findWebhook,
  scopeOf,
  toWebhook,
  visibleWebhooks,
  Webhook,
  webhookKind,
  WebhookReference,
} from '../core/webhook.js';

export const listWebhooks = useCase({
  description: 'The webhooks of one kind, oldest first.',
  allow: requireMemberOrPartner,
  input: z.object({ kind: webhookKind, ...optionalPaging }),
  output: z.array(Webhook),
  async run({ caller, prisma }, { kind, limit, start }) {
    const webhooks = await prisma.webhook.findMany({
      where: scopeOf(caller, kind, 'read'),
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
      skip: start,
      take: limit,
    });
    return webhooks.map(toWebhook);
  },
});

export const getWebhook = useCase({
  description: "One webhook. A table's must be in the environment that the header names.",
  allow: requireMemberOrPartner,
  input: WebhookReference,
  output: Webhook,
  run: async (context, reference) => toWebhook(await findWebhook(context, reference, 'read')),
});

export const listEventNames = useCase({
  description: 'The named events that a webhook can subscribe to.',
  allow: requireMember,
  input: z.object({}),
  output: z.array(z.string()),
  run: () => Promise.resolve(namedEvents),
});

/** A page for each environment or client, of the webhooks whose `key` is its id. */
export async function webhooksBy(
  key: 'environmentId' | 'clientId',
  context: IntegrationsContext,
  parents: { id: string }[],
  page: { limit: number; start: number },
): Promise<Page<Webhook>[]> {
  const ids = parents.map(({ id }) => id).filter((id) => key === 'clientId' || isUuid(id));
  const webhooks = await visibleWebhooks(context, { [key]: { in: ids } });
  return parents.map(({ id }) =>
    sliceOf(
      webhooks.filter((webhook) => webhook[key] === id),
      page,
    ),
  );
}
