import { type Database, transaction } from '@braid/database';
import type { BraidEvent } from './catalogue.js';
import type { Deliver } from './deliver.js';

export interface Consumer {
  database: Database;
  group: string;
  handle: Deliver;
  /** The pause before each retry. After the last, the event is parked. */
  retryDelaysMs: number[];
}

/** Hands a batch to the handler. An event that fails is held, with the later events of its subject behind it. */
export async function handleOrHold(consumer: Consumer, events: BraidEvent[]): Promise<void> {
  const { rows } = await consumer.database.pool.query<{ subject: string }>(
    'SELECT DISTINCT subject FROM events.held WHERE consumer_group = $1 AND subject = ANY ($2) AND parked_at IS NULL',
    [consumer.group, events.map(({ subject }) => subject)],
  );
  const blocked = new Set(rows.map(({ subject }) => subject));
  const free = events.filter(({ subject }) => !blocked.has(subject));
  const handledTogether = free.length > 1 && (await failureOf(consumer, free)) === undefined;

  for (const event of events) {
    if (blocked.has(event.subject)) await hold(consumer, event, undefined);
    else if (!handledTogether) {
      const failure = await failureOf(consumer, [event]);
      if (failure === undefined) continue;
      blocked.add(event.subject);
      await hold(consumer, event, failure);
    }
  }
}

/** Retries the next held event that is due and first of its subject. */
export function retryNext(consumer: Consumer): Promise<'more' | undefined> {
  return transaction(consumer.database.pool, async (client) => {
    const { rows } = await client.query<{ position: string; event: string; attempts: number }>(
      `SELECT position, event, attempts FROM events.held
       WHERE consumer_group = $1 AND parked_at IS NULL AND retry_at <= now() AND NOT EXISTS (
         SELECT FROM events.held AS earlier
         WHERE earlier.consumer_group = $1 AND earlier.subject = held.subject
           AND earlier.position < held.position AND earlier.parked_at IS NULL)
       ORDER BY position LIMIT 1 FOR UPDATE SKIP LOCKED`,
      [consumer.group],
    );
    if (!rows[0]) return undefined;

    const { position, event, attempts } = rows[0];
    const failure = await failureOf(consumer, [JSON.parse(event) as BraidEvent]);
    if (failure === undefined) await client.query('DELETE FROM events.held WHERE position = $1', [position]);
    else {
      await client.query(
        `UPDATE events.held SET attempts = attempts + 1, last_error = $2,
           retry_at = now() + coalesce($3::int, 0) * interval '1 ms', parked_at = CASE WHEN $3 IS NULL THEN now() END
         WHERE position = $1`,
        [position, failure, consumer.retryDelaysMs[attempts]],
      );
    }
    return 'more';
  });
}

async function failureOf(
  { handle, database, group }: Consumer,
  events: BraidEvent[],
): Promise<string | undefined> {
  try {
    await handle(events);
    return undefined;
  } catch (error) {
    database.log.warn({ err: error, group }, 'An event handler failed');
    return String(error).replaceAll('\0', '');
  }
}

async function hold(consumer: Consumer, event: BraidEvent, failure: string | undefined): Promise<void> {
  const [attempts, delayMs] = failure === undefined ? [0, 0] : [1, consumer.retryDelaysMs[0] ?? 0];
  await consumer.database.pool.query(
    `INSERT INTO events.held (consumer_group, event_id, type, subject, event, attempts, last_error, retry_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, now() + $8::int * interval '1 ms') ON CONFLICT DO NOTHING`,
    [consumer.group, event.id, event.type, event.subject, JSON.stringify(event), attempts, failure, delayMs],
  );
}
