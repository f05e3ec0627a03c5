import { setTimeout as sleep } from 'node:timers/promises';
import { BraidError } from '@braid/errors';
import pg from 'pg';
import type { EnvironmentsContext } from '../../context.js';
import { writesSuspended } from '../../storage/suspend-writes.js';
import { toRowError } from '../statements/row-error.js';
import { callersTables, type ServedTables } from './served-tables.js';

export const MAX_RETRIES = 3;
const DEADLOCK = '40P01';
/** A schema is recorded a moment after its change commits. */
const PAUSES_MS = [0, 50, 150, 400];
/** A write waits this long for a restore to finish, and is then refused. */
const RESTORE_PATIENCE_MS = 3000;
const RESTORE_POLL_MS = 100;
/** No privilege, and a connection that was ended. */
const REFUSED_BY_RESTORE = ['42501', '57P01'];

export function sqlStateOf(error: unknown): string {
  if (error instanceof pg.DatabaseError) return error.code ?? '';
  return error instanceof BraidError ? sqlStateOf(error.cause) : '';
}

/**
 * The tables to try again with, if a change to the schema is what made a statement fail: a name or
 * a type is no longer what the SQL was written for, or a restore has replaced the storage.
 * It throws for a write that a restore is still holding back.
 */
export async function tablesForRetry(
  context: EnvironmentsContext,
  used: ServedTables,
  error: unknown,
): Promise<ServedTables | undefined> {
  const sqlState = sqlStateOf(error);
  if (sqlState === DEADLOCK) return used;
  if (!/^(42(?!P10)|28|3F|0A|57P01)/.test(sqlState)) return undefined;
  if (REFUSED_BY_RESTORE.includes(sqlState) && (await waitedForRestore(context, used, error)))
    return callersTables(context);
  for (const pause of PAUSES_MS) {
    await sleep(pause);
    const current = await callersTables(context);
    if (current.api.version !== used.api.version) return current;
  }
  return undefined;
}

async function waitedForRestore(
  { prisma }: EnvironmentsContext,
  { storage }: ServedTables,
  error: unknown,
): Promise<boolean> {
  const where = { name: storage.name, writesSuspended: true, environment: { isNot: null } };
  const deadline = Date.now() + RESTORE_PATIENCE_MS;
  let waited = false;
  for (; await prisma.storage.count({ where }); waited = true) {
    if (Date.now() > deadline) throw writesSuspended(error);
    await sleep(RESTORE_POLL_MS);
  }
  return waited;
}

/** Runs `work` again when the schema changed under it, and gives PostgreSQL's errors their codes. */
export async function withRetries<Result>(
  context: EnvironmentsContext,
  served: ServedTables,
  work: (served: ServedTables) => Promise<Result>,
  retries = MAX_RETRIES,
): Promise<Result> {
  try {
    return await work(served);
  } catch (error) {
    const newer = retries > 0 && (await tablesForRetry(context, served, error));
    if (newer) return withRetries(context, newer, work, retries - 1);
    throw toRowError(error, served.tables);
  }
}
