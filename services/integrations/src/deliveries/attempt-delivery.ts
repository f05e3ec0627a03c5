import { createHmac } from 'node:crypto';
import { causeOf } from '@braid/errors';
import { enqueue, type Task } from '@braid/jobs';
import type { Resources } from '../context.js';
import type { Delivery, Webhook } from '../generated/client.js';
import { deliveryHeaderId } from './payload.js';

export const deliveryTask: Task<{ deliveryId: string }> = { name: 'deliver-webhook' };

const TIMEOUT_MS = 5000;
const RETRY_DELAYS_MS = [1000, 5000, 30_000, 300_000];

/** Reads the webhook anew, so that an edit or a delete takes effect on deliveries that are waiting. */
export async function attemptDelivery(
  resources: Resources,
  { deliveryId }: { deliveryId: string },
): Promise<void> {
  const { prisma } = resources;
  const where = { id: deliveryId, status: 'pending' };
  const delivery = await prisma.delivery.findUnique({ where, include: { webhook: true } });
  if (!delivery) return;
  if (!delivery.webhook.active) {
    await prisma.delivery.updateMany({
      where,
      data: { status: 'failed', error: 'The webhook was deactivated.' },
    });
    return;
  }

  const outcome = await send(resources, delivery.webhook, delivery);
  const retryDelayMs = outcome.error === null ? undefined : RETRY_DELAYS_MS[delivery.attempts];
  const finalStatus = outcome.error === null ? 'succeeded' : 'failed';
  await prisma.$transaction(async (transaction) => {
    await transaction.delivery.updateMany({
      where,
      data: {
        ...outcome,
        status: retryDelayMs ? 'pending' : finalStatus,
        attempts: { increment: 1 },
        attemptedAt: new Date(),
      },
    });
    if (!retryDelayMs) return;
    await enqueue(transaction, deliveryTask, [{ deliveryId }], {
      runAt: new Date(Date.now() + retryDelayMs),
    });
  });
}

async function send(
  { outbound, vault }: Resources,
  { url, sealedSecret }: Webhook,
  { event, eventId, payload }: Delivery,
): Promise<Pick<Delivery, 'httpStatus' | 'error'>> {
  const signature = createHmac('sha256', vault.open(sealedSecret)).update(payload).digest('hex');
  const headers = {
    'Content-Type': 'application/json',
    'User-Agent': 'Braid-Webhooks',
    'X-Archie-Event': event,
    'X-Archie-Delivery': deliveryHeaderId(eventId),
    'X-Archie-Signature': `sha256=${signature}`,
    'X-Webhook-Signature': signature,
  };
  try {
    const request = { url, headers, body: payload, timeoutMs: TIMEOUT_MS, maxResponseBytes: 4096 };
    const { status } = await outbound.send({ method: 'POST', ...request });
    return {
      httpStatus: status,
      error: status >= 200 && status < 300 ? null : `The receiver answered ${status}.`,
    };
  } catch (error) {
    return { httpStatus: null, error: causeOf(error) };
  }
}
