import { randomUUID } from 'node:crypto';
import { parseInput } from '@braid/errors';
import type { IntegrationsContext } from '../context.js';
import { checkScope, hiddenFields, scopeOf, type Webhook, webhookFields } from './webhook.js';

export async function createWebhook(context: IntegrationsContext, input: unknown): Promise<Webhook> {
  const { caller, prisma, outbound, vault } = context;
  const scope = scopeOf(caller, 'write');
  const { secret, active = true, select = [], ...fields } = parseInput(webhookFields, input);
  await checkScope(context, fields);
  outbound.check(fields.url);

  const id = randomUUID();
  const watched = await context.call(caller, 'environments.watchTable', {
    watcherId: id,
    table: fields.table,
    columns: select,
  });
  return prisma.webhook.create({
    data: { ...fields, ...scope, ...watched, id, active, select, sealedSecret: vault.seal(secret) },
    omit: hiddenFields,
  });
}
