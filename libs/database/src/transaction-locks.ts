import type { Queryable, RawExecutor } from './database.js';
import { lockKey } from './lock-tables.js';

/** A conflicting row is locked even though the condition leaves it as it is. */
export const lockSql = (name: string): string => `
  INSERT INTO braid.transaction_locks VALUES (${lockKey(name)})
  ON CONFLICT (key) DO UPDATE SET key = excluded.key WHERE false`;

/** Waits for the lock, and holds it until the transaction ends. Each name leaves a row, so names must be few. */
export async function lockUntilCommit(transaction: Queryable | RawExecutor, name: string): Promise<void> {
  const sql = lockSql(name);
  await ('$executeRawUnsafe' in transaction ? transaction.$executeRawUnsafe(sql) : transaction.query(sql));
}

/** Answers false when the lock is taken. It waits only for the first transaction that ever took this name. */
export async function tryLockUntilCommit(transaction: Queryable, name: string): Promise<boolean> {
  const key = lockKey(name);
  const { rowCount } = await transaction.query(`
    WITH made AS (INSERT INTO braid.transaction_locks VALUES (${key}) ON CONFLICT DO NOTHING RETURNING key),
    found AS (SELECT key FROM braid.transaction_locks WHERE key = ${key} FOR UPDATE SKIP LOCKED)
    TABLE made UNION TABLE found`);
  return rowCount === 1;
}
