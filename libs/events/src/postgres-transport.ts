import { type Database, listen, type Loop, type Queryable, repeat, transaction } from '@braid/database';
import type { BraidEvent, EventType } from './catalogue.js';
import type { Deliver } from './deliver.js';
import type { Pulse } from './pulse.js';
import { BATCH_BYTES, BATCH_EVENTS, type Stop, type Transport } from './transport.js';

const READ_AT_ONCE = 50;

/** Of the events that the reader does not want, only the last comes back, so that it knows how far it has read. */
const READ_BATCH = `
  WITH next AS (
    SELECT position, CASE WHEN type = ANY ($2) THEN event END AS event, CASE WHEN type = ANY ($2) THEN size ELSE 0 END AS size
    FROM events.log WHERE position > $1 ORDER BY position LIMIT ${BATCH_EVENTS}
  ),
  batch AS (
    SELECT position, event, sum(size) OVER (ORDER BY position) - size AS bytes_before FROM next
    WHERE event IS NOT NULL OR position = (SELECT max(position) FROM next)
  )
  SELECT position, event FROM batch WHERE bytes_before < ${BATCH_BYTES} ORDER BY position`;

/** Delivers the next batch after `position`, and returns where it ended. */
async function deliverAfter(
  client: Queryable,
  position: string,
  types: EventType[],
  deliver: Deliver,
): Promise<string | undefined> {
  const { rows } = await client.query<{ position: string; event: string | null }>(READ_BATCH, [
    position,
    types,
  ]);
  const events = rows.flatMap(({ event }) => (event ? [JSON.parse(event) as BraidEvent] : []));
  if (events.length > 0) await deliver(events);
  return rows.at(-1)?.position;
}

async function endOfLog(client: Queryable): Promise<string> {
  const { rows } = await client.query<{ end: string | null }>('SELECT max(position) AS end FROM events.log');
  return rows[0]?.end ?? '0';
}

export function createPostgresTransport(database: Database): Transport {
  const { pool, log } = database;
  const readers = new Set<Loop>();
  const stopListening = listen(database, 'braid_events', () => readers.forEach((reader) => reader.wake()));

  function startReader(name: string, pulse: Pulse, step: () => Promise<'more' | undefined>): Stop {
    const reader = repeat({ name, intervalMs: 1000, log }, async () => {
      const outcome = await step();
      pulse.beat();
      return outcome;
    });
    readers.add(reader);
    return () => {
      readers.delete(reader);
      return reader.stop();
    };
  }

  return {
    async send(envelopes, client) {
      await client.query(
        `INSERT INTO events.log (type, event)
         SELECT type, event FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS batch (type, event, n) ORDER BY n`,
        [envelopes.map(({ type }) => type), envelopes.map(({ json }) => json)],
      );
      await client.query('NOTIFY braid_events');
    },

    async consume(group, types, deliver, pulse) {
      await pool.query('INSERT INTO events.cursors (consumer_group) VALUES ($1) ON CONFLICT DO NOTHING', [
        group,
      ]);
      // The cursor's row lock makes one member active, and passes to another when that one dies.
      return startReader(`Consumer ${group}`, pulse, () =>
        transaction(pool, async (client) => {
          const { rows } = await client.query<{ position: string }>(
            `SELECT position FROM events.cursors
             WHERE consumer_group = $1 AND position < (SELECT max(position) FROM events.log)
             FOR UPDATE SKIP LOCKED`,
            [group],
          );
          const reached = rows[0] && (await deliverAfter(client, rows[0].position, types, deliver));
          if (!reached) return undefined;
          await client.query('UPDATE events.cursors SET position = $2 WHERE consumer_group = $1', [
            group,
            reached,
          ]);
          return 'more';
        }),
      );
    },

    async tail(types, deliver, pulse) {
      let position = await endOfLog(pool);
      return startReader('An event listener', pulse, async () => {
        const reached = await deliverAfter(pool, position, types, deliver);
        if (!reached) return undefined;
        position = reached;
        return 'more';
      });
    },

    ends: async () => [Number(await endOfLog(pool))],

    async cursors() {
      // A new group starts at 0, which may lie long before the oldest event that is kept.
      const { rows } = await pool.query<{ group: string; position: string }>(`
        SELECT consumer_group AS group, greatest(position, (SELECT min(position) - 1 FROM events.log)) AS position
        FROM events.cursors`);
      return new Map(rows.map(({ group, position }) => [group, [Number(position)]]));
    },

    async *read([start = 0], [end = 0]) {
      for (let reached = start; reached < end; reached += READ_AT_ONCE) {
        const { rows } = await pool.query<{ position: string; json: string }>(
          'SELECT position, event AS json FROM events.log WHERE position > $1 AND position <= $2 ORDER BY position',
          [reached, Math.min(end, reached + READ_AT_ONCE)],
        );
        yield* rows.map(({ position, json }) => ({ partition: 0, position: Number(position) - 1, json }));
      }
    },

    close: stopListening,
  };
}
