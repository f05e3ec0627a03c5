import { type Database, listen, repeat, transaction, tryLockUntilCommit } from '@braid/database';
import type { EventType } from './catalogue.js';
import { BATCH_BYTES, BATCH_EVENTS, type Envelope, type Stop, type Transport } from './transport.js';

interface OutboxRow {
  id: string;
  type: EventType;
  subject: string;
  time: Date;
  data: string;
  traceparent: string | null;
}

export const RELAY_LOCK = 'event relay';

const TAKE_BATCH = `
  WITH oldest AS (SELECT position, size FROM events.outbox ORDER BY position LIMIT ${BATCH_EVENTS}),
  batch AS (SELECT position, sum(size) OVER (ORDER BY position) - size AS bytes_before FROM oldest),
  taken AS (
    DELETE FROM events.outbox
    WHERE position = ANY (ARRAY(SELECT position FROM batch WHERE bytes_before < ${BATCH_BYTES}))
    RETURNING *
  )
  SELECT id, type, subject, time, data, traceparent FROM taken ORDER BY position`;

/** Moves events from the outbox to the transport. Every process runs it, and a lock lets one work at a time. */
export function startRelay(database: Database, transport: Transport): Stop {
  const loop = repeat({ name: 'The event relay', intervalMs: 1000, log: database.log }, () =>
    transaction(database.pool, async (client) => {
      if (!(await tryLockUntilCommit(client, RELAY_LOCK))) return undefined;
      const { rows } = await client.query<OutboxRow>(TAKE_BATCH);
      if (rows.length === 0) return undefined;
      await transport.send(rows.map(toEnvelope), client);
      return 'more';
    }),
  );
  const stopListening = listen(database, 'braid_outbox', loop.wake);
  return async () => {
    await stopListening();
    await loop.stop();
  };
}

function toEnvelope({ id, type, subject, time, data, traceparent }: OutboxRow): Envelope {
  const source = `/braid/${type.slice(0, type.indexOf('.'))}`;
  const attributes = {
    specversion: '1.0',
    id,
    source,
    type,
    subject,
    time,
    traceparent: traceparent ?? undefined,
    datacontenttype: 'application/json',
  };
  // The data is JSON already, and may be large.
  return { id, type, subject, json: `${JSON.stringify(attributes).slice(0, -1)},"data":${data}}` };
}
