import { randomUUID } from 'node:crypto';
import { parseInput } from '@braid/errors';
import type { IntegrationsContext } from '../context.js';
import { checkApproval, checkBodyAgreesWithHeaders, namedFields, tableFields, watch } from './input.js';
import { scopeOf, toWebhook, type Webhook, type WebhookKind } from './webhook.js';

export async function createWebhook(
  context: IntegrationsContext,
  kind: WebhookKind,
  input: unknown,
): Promise<Webhook> {
  const { caller, prisma, outbound, vault } = context;
  const scope = scopeOf(caller, kind, 'write');
  const ofTable = kind === 'table' ? parseInput(tableFields, input) : undefined;
  const { url, events, secret, active = true } = ofTable ?? parseInput(namedFields, input);
  await checkBodyAgreesWithHeaders(context, ofTable ?? {});
  outbound.check(url);

  const id = randomUUID();
  const watched = ofTable && (await watch(context, id, ofTable));
  const data = {
    ...watched,
    id,
    ...scope,
    ...checkApproval(caller, events),
    url,
    events,
    active,
    sealedSecret: vault.seal('webhook-secret', secret),
  };
  return toWebhook(await prisma.webhook.create({ data }));
}
createWebhook.input = { table: tableFields, named: namedFields };
