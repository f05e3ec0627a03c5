import { enqueue } from '@braid/jobs';
import type { Prisma, PrismaClient } from '../../generated/client.js';
import { drainTask } from './drain.js';

export interface NewDelivery {
  webhookId: string;
  eventId: string;
  event: string;
  subject: string;
  payload: string;
  traceparent?: string;
  /** Why it is recorded as failed, and not sent. */
  error?: string;
}

/** An event that arrives twice finds its deliveries already there. One whose webhook has just gone is dropped. */
export async function queueDeliveries(prisma: PrismaClient, deliveries: NewDelivery[]): Promise<void> {
  if (deliveries.length === 0) return;
  const column = (name: keyof NewDelivery): string[] => deliveries.map((delivery) => delivery[name] ?? '');
  await prisma.$transaction(
    async (transaction) => {
      await transaction.$executeRaw`
        INSERT INTO "Delivery" ("webhookId", "eventId", event, subject, payload, traceparent, error, status, "dueAt")
        SELECT webhook, event_id, event, subject, payload, nullif(trace, ''), nullif(error, ''),
          CASE error WHEN '' THEN 'pending' ELSE 'failed' END, CASE error WHEN '' THEN now() END
        FROM unnest(${column('webhookId')}::uuid[], ${column('eventId')}::uuid[], ${column('event')}::text[],
          ${column('subject')}::text[], ${column('payload')}::text[], ${column('traceparent')}::text[],
          ${column('error')}::text[])
          WITH ORDINALITY AS new (webhook, event_id, event, subject, payload, trace, error, n)
        WHERE webhook IN (SELECT id FROM "Webhook") ORDER BY n ON CONFLICT DO NOTHING`;
      for (const webhookId of new Set(column('webhookId').sort())) await wake(transaction, webhookId);
    },
    { maxWait: 30_000, timeout: 60_000 },
  );
}

/** Has the webhook's due deliveries sent now. */
export function wake(executor: Prisma.TransactionClient, webhookId: string): Promise<void> {
  return enqueue(executor, drainTask, [{ webhookId }], { queue: webhookId, key: `now ${webhookId}` });
}
