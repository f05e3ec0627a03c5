import { createHash } from 'node:crypto';
import pg from 'pg';
import type { Database } from './database.js';

/**
 * Locks are rows in a schema that only Braid's role can use. Advisory locks would not do: any role in the database
 * can see them and take them. Nothing here outlives its connection, so the tables need no log.
 */
const TABLES = `
  SET LOCAL client_min_messages = warning;
  CREATE SCHEMA IF NOT EXISTS braid;
  CREATE UNLOGGED TABLE IF NOT EXISTS braid.transaction_locks (key bigint PRIMARY KEY);
  CREATE UNLOGGED TABLE IF NOT EXISTS braid.session_locks (
    place bigint GENERATED ALWAYS AS IDENTITY,
    key bigint NOT NULL,
    is_shared boolean NOT NULL,
    pid integer NOT NULL,
    connected_at timestamptz NOT NULL
  )`;

/** What PostgreSQL answers when another connection has made the same schema or table at that moment. */
const MADE_MEANWHILE = ['23505', '42P06', '42P07', '42710'];

const prepared = new WeakSet<Database>();

/** Migrations take a lock, so these tables cannot come from one. */
export async function prepareLocks(database: Database): Promise<void> {
  if (prepared.has(database)) return;
  await database.pool.query(TABLES).catch((error: unknown) => {
    if (!(error instanceof pg.DatabaseError && MADE_MEANWHILE.includes(error.code ?? ''))) throw error;
    return database.pool.query(TABLES);
  });
  prepared.add(database);
}

/** As an SQL literal. */
export function lockKey(name: string): string {
  return `'${createHash('sha256').update(name).digest().readBigInt64BE()}'::bigint`;
}
