import { createHash } from 'node:crypto';
import pg from 'pg';
import { connect, type Database } from './database.js';

export type LockMode = 'exclusive' | 'shared';

/** Advisory locks on a connection of their own: PostgreSQL frees them when the process dies. */
export interface LockSession {
  /** Answers false when the lock is taken. With `waitMs` it first waits that long, and with 0 for ever. */
  acquire(name: string, options?: { mode?: LockMode; waitMs?: number }): Promise<boolean>;
  /** False once the connection, and with it every lock, is gone. */
  isOpen(): boolean;
  close(): Promise<void>;
}

const LOCK_NOT_AVAILABLE = '55P03';

export function lockKey(name: string): string {
  return createHash('sha256').update(name).digest().readBigInt64BE().toString();
}

export async function openLockSession({ url }: Database): Promise<LockSession> {
  const client = await connect({ connectionString: url });
  let open = true;
  client.on('end', () => (open = false));
  return {
    async acquire(name, { mode = 'exclusive', waitMs } = {}) {
      const lock = `advisory_lock${mode === 'shared' ? '_shared' : ''}('${lockKey(name)}'::bigint)`;
      // Even a brief wait joins the queue, and would turn away others who could have had the lock.
      if (waitMs === undefined) return (await client.query(`SELECT WHERE pg_try_${lock}`)).rowCount === 1;
      try {
        await client.query(`SET lock_timeout = ${waitMs}; SELECT pg_${lock}`);
        return true;
      } catch (error) {
        if (error instanceof pg.DatabaseError && error.code === LOCK_NOT_AVAILABLE) return false;
        throw error;
      }
    },
    isOpen: () => open,
    async close() {
      // A closed connection frees its locks a moment later, which the caller's next request could overtake.
      await client.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
      await client.end();
    },
  };
}
