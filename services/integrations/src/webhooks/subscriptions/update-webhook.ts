import { requireMemberOrPartner } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { namedEvents, rowEvents } from '../core/event-names.js';
import { findWebhook, kindOf, toWebhook, Webhook, WebhookReference } from '../core/webhook.js';
import { wake } from '../deliveries/queue.js';
import { NO_SECRET } from './copy-webhooks.js';
import { checkApproval, checkBodyAgreesWithHeaders, namedFields, tableFields, watch } from './input.js';

const rotation = {
  secretOverlapSeconds: z
    .number()
    .int()
    .min(0)
    .max(30 * 86_400)
    .default(86_400)
    .describe('How long the old secret signs too.'),
};
export const tableChanges = tableFields.partial().extend(rotation);
export const namedChanges = namedFields.partial().extend(rotation);
/** Which of the two applies is known only once the webhook is found. */
const eitherChanges = tableChanges.extend({
  ...WebhookReference.shape,
  projectId: restOnly(tableChanges.shape.projectId),
  environment: restOnly(tableChanges.shape.environment),
  events: z
    .array(z.enum([...rowEvents, ...namedEvents]))
    .min(1)
    .optional(),
});

export const updateWebhook = useCase({
  description: 'Changes a webhook. Deliveries that are waiting go by the new address and secret.',
  allow: requireMemberOrPartner,
  input: eitherChanges,
  output: Webhook,
  async run(context, { id, kind, ...input }) {
    const { prisma, outbound, vault } = context;
    const stored = await findWebhook(context, { id, kind }, 'write');
    const ofTable = kindOf(stored) === 'table' ? parseInput(tableChanges, input) : undefined;
    const { url, events, active, secret, secretOverlapSeconds } = ofTable ?? parseInput(namedChanges, input);
    await checkBodyAgreesWithHeaders(context, ofTable ?? {});
    if (url !== undefined) outbound.check(url);

    // A copy from another environment has no secret, and does not watch its table until it gets one.
    const isCopy = stored.sealedSecret === NO_SECRET;
    if (isCopy && active && !secret) {
      throw new BraidError(
        'VALIDATION_FAILED',
        'This webhook was copied without its secret. Send a secret with it.',
      );
    }
    const old = toWebhook(stored);
    const { table = old.table ?? '', select = old.select, filter = old.filter } = ofTable ?? {};
    const watchesAnew =
      ofTable &&
      (isCopy || [ofTable.table, ofTable.select, ofTable.filter].some((each) => each !== undefined));

    const data = {
      ...checkApproval(context.caller, events),
      url,
      events,
      active,
      ...(watchesAnew && (await watch(context, stored.id, { table, select, filter }))),
      ...(url !== undefined && url !== stored.url && { consecutiveFailures: 0, pausedUntil: null }),
      ...(secret !== undefined && {
        sealedSecret: vault.seal('webhook-secret', secret),
        sealedPreviousSecret: isCopy ? null : stored.sealedSecret,
        overlapEndsAt: new Date(Date.now() + secretOverlapSeconds * 1000),
      }),
    };
    return prisma.$transaction(async (transaction) => {
      const updated = await transaction.webhook.update({ where: { id: stored.id }, data });
      await wake(transaction, stored.id);
      return toWebhook(updated);
    });
  },
});
