import { BraidError, parseInput } from '@braid/errors';
import type { IntegrationsContext } from '../context.js';
import { NO_SECRET } from './copy-webhooks.js';
import { checkScope, getWebhook, hiddenFields, type Webhook, webhookFields } from './webhook.js';

export async function updateWebhook(
  context: IntegrationsContext,
  id: string,
  input: unknown,
): Promise<Webhook> {
  const { caller, prisma, outbound, vault } = context;
  const webhook = await getWebhook(context, id, 'write');
  const { projectId, environment, secret, ...changes } = parseInput(webhookFields.partial(), input);
  await checkScope(context, { projectId, environment });
  if (changes.url !== undefined) outbound.check(changes.url);

  // A copy from another environment has no secret, and does not watch its table until it gets one.
  const isCopy = (await prisma.webhook.count({ where: { id, sealedSecret: NO_SECRET } })) === 1;
  if (isCopy && changes.active && !secret) {
    throw new BraidError(
      'VALIDATION_FAILED',
      'This webhook was copied without its secret. Send a secret with it.',
    );
  }

  const { table = webhook.table, select: columns = webhook.select } = changes;
  const watched =
    (changes.table ?? changes.select) === undefined && !(isCopy && secret)
      ? {}
      : await context.call(caller, 'environments.watchTable', { watcherId: id, table, columns });
  return prisma.webhook.update({
    where: { id },
    data: { ...changes, ...watched, sealedSecret: secret && vault.seal(secret) },
    omit: hiddenFields,
  });
}
