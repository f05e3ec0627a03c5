import { type Database, lockUntilCommit, prepareLocks, transaction } from '@braid/database';
import { openTransport } from './open-transport.js';
import { RELAY_LOCK } from './relay.js';

/** An event on the bus, with the groups that have not read it. */
export interface Unread {
  groups: string[];
  json: string;
}

/** Where each group stood, and where the bus ended, when a snapshot of the database was taken. */
export interface Backlog {
  cursors: Map<string, number[]>;
  ends: number[];
}

/** The relay is held meanwhile, so each event is either in the snapshot's outbox or before the backlog's end. */
export async function markBacklog(
  database: Database,
  kafkaBrokers: string[] | undefined,
  takeSnapshot: () => Promise<unknown>,
): Promise<Backlog> {
  // The database may be one that no process of this release has started on.
  await prepareLocks(database);
  const transport = await openTransport(database, kafkaBrokers);
  try {
    // Read first: an event that is handled after this is kept too, and handlers are idempotent.
    const cursors = await transport.cursors();
    return await transaction(database.pool, async (client) => {
      await lockUntilCommit(client, RELAY_LOCK);
      await takeSnapshot();
      return { cursors, ends: await transport.ends() };
    });
  } finally {
    await transport.close();
  }
}

export async function* readBacklog(
  database: Database,
  kafkaBrokers: string[] | undefined,
  { cursors, ends }: Backlog,
): AsyncGenerator<Unread> {
  const starts = ends.map((end, partition) =>
    Math.min(end, ...[...cursors.values()].map((at) => at[partition] ?? 0)),
  );
  const transport = await openTransport(database, kafkaBrokers);
  try {
    for await (const { partition, position, json } of transport.read(starts, ends)) {
      const behind = [...cursors].filter(([, at]) => (at[partition] ?? 0) <= position);
      yield { groups: behind.map(([group]) => group), json };
    }
  } finally {
    await transport.close();
  }
}

/** Holds the event for each group, which works the same on any bus. */
export async function restoreUnread({ pool }: Database, { groups, json }: Unread): Promise<void> {
  const { id, type, subject } = JSON.parse(json) as Record<string, string>;
  await pool.query(
    `INSERT INTO events.held (consumer_group, event_id, type, subject, event)
     SELECT unnest($1::text[]), $2, $3, $4, $5 ON CONFLICT DO NOTHING`,
    [groups, id, type, subject, json],
  );
}

/** How many events each group has yet to read. */
export function lagsOf({ cursors, ends }: Backlog): { group: string; value: number }[] {
  return [...cursors].map(([group, positions]) => ({
    group,
    value: ends.reduce((lag, end, partition) => lag + Math.max(0, end - (positions[partition] ?? 0)), 0),
  }));
}
