import { connect } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { Platform } from '@braid/service';
import pg from 'pg';
import { traceSetting } from './trace-setting.js';

/** A PostgreSQL schema, and the login role of the same name that is the only way to change it. */
export interface Storage {
  name: string;
  sealedPassword: string;
}

export type Access = Pick<Platform, 'database' | 'vault' | 'settings'>;

/** Copying a large table is one statement, so Braid's own long work has a far higher limit than users' SQL. */
export const LONG_WORK_MS = 6 * 3_600_000;

const INVALID_PASSWORD = '28P01';

export function sqlTimeoutMs({ settings }: Access): number {
  return Math.ceil(settings.BRAID_SQL_TIMEOUT_SECONDS * 1000);
}

/** Options at start-up outrank whatever the role has set for itself with ALTER ROLE. */
export function connectionOf(
  { database, vault }: Access,
  storage: Storage,
  timeoutMs: number,
): pg.ClientConfig {
  const session = {
    search_path: `${storage.name},extensions`,
    statement_timeout: timeoutMs,
    default_transaction_read_only: 'off',
    standard_conforming_strings: 'on',
    quote_all_identifiers: 'off',
    client_encoding: 'UTF8',
    TimeZone: 'UTC',
    DateStyle: 'ISO,MDY',
    IntervalStyle: 'postgres',
    extra_float_digits: 3,
    bytea_output: 'hex',
    // Compiling the catalog query, or a nested read, costs far more than running it.
    jit: 'off',
    // The default is for spinning disks. With it, following a foreign key scans a small table once for each row.
    random_page_cost: 1.1,
  };
  const url = new URL(database.url);
  // Left out, the database's name would default to the new role's.
  if (url.pathname.length <= 1) url.pathname = `/${url.username}`;
  url.searchParams.set('user', storage.name);
  url.searchParams.set('password', vault.open('role-password', storage.sealedPassword));
  url.searchParams.set(
    'options',
    Object.entries(session)
      .map(([name, value]) => `-c ${name}=${value}`)
      .join(' '),
  );
  return { connectionString: url.href };
}

/** A role can change its own password, which must not lock Braid out. Answers whether to try again. */
export async function restoreLogin(
  { database, vault }: Access,
  storage: Storage,
  error: unknown,
): Promise<boolean> {
  if (!(error instanceof pg.DatabaseError) || error.code !== INVALID_PASSWORD) return false;
  const password = pg.escapeLiteral(vault.open('role-password', storage.sealedPassword));
  await database.pool.query(`ALTER ROLE ${storage.name} PASSWORD ${password}`).catch((cause: unknown) => {
    throw new BraidError(
      'CONFLICT',
      'The environment was deleted or restored just now. Try again.',
      {},
      { cause },
    );
  });
  return true;
}

/**
 * Runs `work` on a new connection of the storage's own role, and then closes it, so nothing that
 * users' SQL leaves on a session reaches anyone else. A transaction that is left open rolls back.
 */
export async function withSession<Result>(
  access: Access,
  storage: Storage,
  work: (client: pg.Client) => Promise<Result>,
  { timeoutMs = sqlTimeoutMs(access), label = 'braid' } = {},
): Promise<Result> {
  const config = { ...connectionOf(access, storage, timeoutMs), application_name: label };
  const client = await connect(config).catch(async (error: unknown) => {
    if (await restoreLogin(access, storage, error)) return connect(config);
    throw error;
  });
  const { processID } = client as pg.Client & { processID: number };

  // SQL can switch its own statement_timeout off, so the limit is kept from outside as well.
  const deadline = AbortSignal.timeout(timeoutMs + 250);
  const terminate = (): void => {
    const sql = 'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid = $1 AND usename = $2';
    access.database.pool.query(sql, [processID, storage.name]).catch(() => undefined);
  };
  deadline.addEventListener('abort', terminate);
  try {
    const joinTrace = traceSetting('SESSION');
    if (joinTrace) await client.query(joinTrace);
    return await work(client);
  } catch (error) {
    if (!deadline.aborted) throw error;
    throw new BraidError(
      'TIMEOUT',
      `The SQL ran past its limit of ${timeoutMs / 1000} s, and was rolled back.`,
    );
  } finally {
    deadline.removeEventListener('abort', terminate);
    await client.end();
  }
}
