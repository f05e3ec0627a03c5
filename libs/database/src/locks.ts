import { createHash } from 'node:crypto';
import pg from 'pg';
import { connect, type Database } from './database.js';

export type LockMode = 'exclusive' | 'shared';

/** Advisory locks on a connection of their own: PostgreSQL frees them when the process dies. */
export interface LockSession {
  /** Answers false when the lock is not had within `waitMs`. */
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
    async acquire(name, { mode = 'exclusive', waitMs = 1 } = {}) {
      const lock = mode === 'shared' ? 'pg_advisory_lock_shared' : 'pg_advisory_lock';
      try {
        await client.query(`SET lock_timeout = ${waitMs}; SELECT ${lock}('${lockKey(name)}'::bigint)`);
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
