import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { connect, type Database } from './database.js';
import { lockKey, prepareLocks } from './lock-tables.js';
import { lockSql } from './transaction-locks.js';

export type LockMode = 'exclusive' | 'shared';

/** Locks that last as long as a connection of their own, so they are free when the process dies. */
export interface LockSession {
  /** Answers false when the lock is taken. With `waitMs` it first waits that long, and with 0 for ever. */
  acquire(name: string, options?: { mode?: LockMode; waitMs?: number }): Promise<boolean>;
  /** False once the connection, and with it every lock, is gone. */
  isOpen(): boolean;
  close(): Promise<void>;
}

const LONGEST_PAUSE_MS = 100;

/** A pid is used again in time. The start of a connection is hidden if it is another role's. */
const IS_ALIVE = `EXISTS (
  SELECT FROM pg_stat_get_activity(claim.pid) WHERE coalesce(backend_start = claim.connected_at, true))`;

/** The claims on a name form a line. One holds the lock when no live claim before it is in its way. */
const inTheWay = (name: string, mode: LockMode): string => `
  SELECT FROM braid.session_locks claim
  WHERE key = ${lockKey(name)} AND pid <> pg_backend_pid() AND ${mode === 'shared' ? 'NOT is_shared' : 'true'}
    AND ${IS_ALIVE}`;

/** Returns the place in the line. Claims are made one at a time, so they become visible in that order. */
async function claim(
  client: pg.Client,
  name: string,
  mode: LockMode,
  waits: boolean,
): Promise<string | undefined> {
  // A transaction keeps its first view of the connections, which must not be older than a claim that it sees.
  const results = await client.query(`
    ${lockSql('session locks')};
    DELETE FROM braid.session_locks claim WHERE NOT ${IS_ALIVE};
    INSERT INTO braid.session_locks (key, is_shared, pid, connected_at)
    SELECT ${lockKey(name)}, ${mode === 'shared'}, pid, backend_start FROM pg_stat_get_activity(pg_backend_pid())
    WHERE ${waits} OR NOT EXISTS (${inTheWay(name, mode)})
    RETURNING place`);
  return (results as unknown as pg.QueryResult<{ place: string }>[]).at(-1)?.rows[0]?.place;
}

export async function openLockSession(database: Database): Promise<LockSession> {
  await prepareLocks(database);
  const client = await connect({ connectionString: database.url });
  let open = true;
  client.on('end', () => (open = false));
  return {
    async acquire(name, { mode = 'exclusive', waitMs } = {}) {
      // Even a brief wait joins the line, and would turn away others who could have had the lock.
      const place = await claim(client, name, mode, waitMs !== undefined);
      if (!place || waitMs === undefined) return place !== undefined;

      const deadline = waitMs === 0 ? Infinity : Date.now() + waitMs;
      for (let pause = 2; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
        const ahead = await client.query(`${inTheWay(name, mode)} AND place < $1`, [place]);
        if (ahead.rowCount === 0) return true;
        if (Date.now() >= deadline) break;
        await sleep(pause);
      }
      await client.query('DELETE FROM braid.session_locks WHERE place = $1', [place]);
      return false;
    },
    isOpen: () => open,
    async close() {
      // A closed connection frees its locks a moment later, which the caller's next request could overtake.
      await client
        .query('DELETE FROM braid.session_locks WHERE pid = pg_backend_pid()')
        .catch(() => undefined);
      await client.end();
    },
  };
}

/** Whether a live session holds the lock, or waits for it. */
export async function isLocked({ pool }: Database, name: string): Promise<boolean> {
  return (await pool.query(`${inTheWay(name, 'exclusive')} LIMIT 1`)).rowCount === 1;
}
