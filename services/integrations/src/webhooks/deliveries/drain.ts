import { enqueue, type Task } from '@braid/jobs';
import type { Resources } from '../../context.js';
import type { Webhook } from '../../generated/client.js';
import { type Attempt, type DueDelivery, senderFor } from './attempt.js';
import { Breaker, MAX_RETRY_AFTER_MS } from './breaker.js';

export const DRAINS_SCHEMA = 'graphile_queues';

/** One job sends all that is due for one webhook. A job for each delivery would cost more than the delivery. */
export const drainTask: Task<{ webhookId: string }> = {
  name: 'integrations.drain-webhook',
  queueSchema: DRAINS_SCHEMA,
};

/** A slow receiver holds one of these and nothing else, so it takes this many of them to delay another. */
export const DRAINS_AT_ONCE = 200;

const RETRY_DELAYS_MS = [1000, 5000, 30_000, 300_000];
const BATCH_BYTES = 8 * 1024 * 1024;
/** No attempt starts on a reading of the webhook that is older than this. */
const FRESH_MS = 250;
/** Then the job queues itself again, so that a shutdown never waits for a backlog. */
const TURN_MS = 3000;

type Outcome = [DueDelivery, Attempt];

export async function drainWebhook(resources: Resources, webhookId: string): Promise<void> {
  const { prisma } = resources;
  const turnEnds = Date.now() + TURN_MS;
  let successes = 0;
  for (;;) {
    const webhook = await prisma.webhook.findUnique({ where: { id: webhookId, active: true } });
    if (!webhook) return;
    const isPaused = webhook.pausedUntil !== null && webhook.pausedUntil > new Date();
    const due = isPaused || Date.now() > turnEnds ? [] : await dueDeliveries(resources, webhookId);
    if (due.length === 0) return scheduleNext(resources, webhook);

    const breaker = new Breaker(webhook, successes);
    await record(resources, webhook, breaker, await sendBatch(due, senderFor(resources, webhook), breaker));
    successes = breaker.successes;
  }
}

/** The planner cannot see this limit. Otherwise, until it knows of a new backlog, it sorts all of it for each batch. */
function dueDeliveries({ prisma }: Resources, webhookId: string): Promise<DueDelivery[]> {
  return prisma.$queryRaw`
    SELECT id, "eventId", event, subject, payload, attempts, traceparent FROM (
      SELECT *, sum(octet_length(payload)) OVER (ORDER BY "dueAt", position) - octet_length(payload) AS bytes_before FROM (
        SELECT * FROM "Delivery" WHERE "webhookId" = ${webhookId}::uuid AND "dueAt" <= now() ORDER BY "dueAt", position LIMIT (SELECT 500)
      ) due) sized
    WHERE bytes_before < ${BATCH_BYTES} ORDER BY "dueAt", position`;
}

/** Sends side by side, but one row's deliveries in turn. Those that it does not get to stay due. */
async function sendBatch(
  due: DueDelivery[],
  send: (delivery: DueDelivery) => Promise<Attempt>,
  breaker: Breaker,
): Promise<Outcome[]> {
  const staleAt = Date.now() + FRESH_MS;
  const outcomes: Outcome[] = [];
  const waiting = [...due];
  const busySubjects = new Set<string>();

  await new Promise<void>((finished) => {
    function startMore(): void {
      while (busySubjects.size < breaker.width && (outcomes.length === 0 || Date.now() < staleAt)) {
        const index = waiting.findIndex(({ subject }) => !busySubjects.has(subject));
        const [delivery] = index < 0 ? [] : waiting.splice(index, 1);
        if (!delivery) break;
        busySubjects.add(delivery.subject);
        void send(delivery).then((attempt) => {
          outcomes.push([delivery, attempt]);
          breaker.record(attempt);
          busySubjects.delete(delivery.subject);
          startMore();
        });
      }
      if (busySubjects.size === 0) finished();
    }
    startMore();
  });
  return outcomes;
}

async function record(
  { prisma }: Resources,
  webhook: Webhook,
  breaker: Breaker,
  outcomes: Outcome[],
): Promise<void> {
  const results = outcomes.map(([{ id, attempts }, attempt]) => {
    const scheduledMs = attempt.error === null ? undefined : RETRY_DELAYS_MS[attempts];
    const delayMs =
      scheduledMs && Math.max(scheduledMs, Math.min(attempt.retryAfterMs ?? 0, MAX_RETRY_AFTER_MS));
    const finalStatus = attempt.error === null ? 'succeeded' : 'failed';
    return { id, attempt, delayMs, status: delayMs ? 'pending' : finalStatus };
  });
  await prisma.$executeRaw`
    UPDATE "Delivery" d SET status = r.status, attempts = attempts + 1, log = log || r.attempt,
      "dueAt" = now() + r."delayMs" * interval '1 ms', "attemptedAt" = (r.attempt ->> 'at')::timestamptz,
      "httpStatus" = (r.attempt ->> 'httpStatus')::int, error = r.attempt ->> 'error'
    FROM json_to_recordset(${JSON.stringify(results)}::text::json) AS r (id uuid, attempt jsonb, "delayMs" int, status text)
    WHERE d.id = r.id`;

  const { consecutiveFailures, pausedUntil } = breaker;
  if (consecutiveFailures === webhook.consecutiveFailures && !pausedUntil && !webhook.pausedUntil) return;
  // The failures of an address that has since been replaced say nothing about the new one.
  await prisma.webhook.updateMany({
    where: { id: webhook.id, url: webhook.url },
    data: { consecutiveFailures, pausedUntil, updatedAt: webhook.updatedAt },
  });
}

async function scheduleNext({ prisma }: Resources, { id: webhookId, pausedUntil }: Webhook): Promise<void> {
  const [next] = await prisma.$queryRaw<
    { at: Date | null }[]
  >`SELECT min("dueAt") AS at FROM "Delivery" WHERE "webhookId" = ${webhookId}::uuid`;
  if (!next?.at) return;
  const runAt = pausedUntil && pausedUntil > next.at ? pausedUntil : next.at;
  await enqueue(prisma, drainTask, [{ webhookId }], { runAt, queue: webhookId, key: `later ${webhookId}` });
}
