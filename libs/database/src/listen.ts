import pg from 'pg';
import { connect, type Database } from './database.js';
import { repeat } from './repeat.js';

/**
 * Calls `notified` for each NOTIFY on the channel, and after every reconnect, when some may have been missed.
 * Returns the function that stops listening.
 */
export function listen({ url, log }: Database, channel: string, notified: () => void): () => Promise<void> {
  let client: pg.Client | undefined;
  const loop = repeat({ name: `Listening on ${channel}`, intervalMs: 1000, log }, async () => {
    if (client) return;
    client = await connect({ connectionString: url });
    client.on('notification', notified).on('end', () => (client = undefined));
    await client.query(`LISTEN ${pg.escapeIdentifier(channel)}`);
    notified();
  });
  return async () => {
    await loop.stop();
    await client?.end();
  };
}
