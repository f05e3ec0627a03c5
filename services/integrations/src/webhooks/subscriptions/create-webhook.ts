import { randomUUID } from 'node:crypto';
import { requireMember, requireMemberOrPartner } from '@braid/access';
import type { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import { scopeOf, toWebhook, Webhook } from '../core/webhook.js';
import { checkApproval, checkBodyAgreesWithHeaders, namedFields, tableFields, watch } from './input.js';

export const createTableWebhook = useCase({
  description: "Subscribes an address to the changes of a table's rows.",
  allow: requireMember,
  input: tableFields,
  output: Webhook,
  async run(context, input) {
    const scope = scopeOf(context.caller, 'table', 'write');
    await checkBodyAgreesWithHeaders(context, input);
    context.outbound.check(input.url);
    const id = randomUUID();
    return insertWebhook(context, input, { ...(await watch(context, id, input)), id, ...scope });
  },
});

export const createEventWebhook = useCase({
  description: 'Subscribes an address to named events.',
  allow: requireMemberOrPartner,
  input: namedFields,
  output: Webhook,
  async run(context, input) {
    const scope = scopeOf(context.caller, 'named', 'write');
    context.outbound.check(input.url);
    return insertWebhook(context, input, {
      id: randomUUID(),
      ...scope,
      ...checkApproval(context.caller, input.events),
    });
  },
});

async function insertWebhook(
  { prisma, vault }: Resources,
  { url, events, secret, active = true }: z.output<typeof namedFields | typeof tableFields>,
  placed: Omit<Prisma.WebhookCreateManyInput, 'url' | 'active' | 'sealedSecret'>,
): Promise<Webhook> {
  const data = { ...placed, url, events, active, sealedSecret: vault.seal('webhook-secret', secret) };
  return toWebhook(await prisma.webhook.create({ data }));
}
