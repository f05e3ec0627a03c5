import { createHmac } from 'node:crypto';
import { createKeyedLimiter, lockUntilCommit, openLockSession, transaction } from '@braid/database';
import pg from 'pg';
import { readerOf } from './roles.js';
import { type Access, connectionOf, sqlTimeoutMs, type Storage, withSession } from './sessions.js';
import { toSqlError } from './sql-error.js';

/** It stands in for the owner's exemption from row security, and is no part of the user's schema. */
export const READER_POLICY = 'braid_reader';

const LOCK_TIMEOUT_MS = 2000;

/** Each update of a reader's grants opens two connections. */
const limitGrantUpdates = createKeyedLimiter({ all: 2 });

/**
 * The statements that the owner ($1) has yet to run for the reader ($2) to see what the owner sees. Where row
 * security would give the reader other rows whatever is granted, the table is closed to it: a restrictive policy
 * that the owner skips, or one that is forced on the owner by name.
 */
const MISSING_RIGHTS = `
  WITH member AS (
    SELECT classid, objid FROM pg_depend WHERE refclassid = 'pg_namespace'::regclass AND refobjid = $1::text::regnamespace
  ),
  relation AS (
    SELECT format('%s.%I', $1::text, relname) AS name,
      has_table_privilege($2::name, c.oid, 'SELECT') AS is_granted,
      NOT (relrowsecurity AND EXISTS (
        SELECT FROM pg_policy WHERE polrelid = c.oid AND polcmd IN ('r', '*') AND
          CASE WHEN relforcerowsecurity THEN relowner = ANY (polroles) ELSE NOT polpermissive AND 0 = ANY (polroles) END
      )) AS is_readable,
      EXISTS (SELECT FROM pg_policy WHERE polrelid = c.oid AND polname = '${READER_POLICY}') AS has_policy,
      relrowsecurity AND NOT relforcerowsecurity AS needs_policy
    FROM member JOIN pg_class c ON classid = 'pg_class'::regclass AND c.oid = objid
    WHERE relkind IN ('r', 'p', 'v', 'm', 'f', 'S')
  )
  SELECT format(CASE WHEN is_readable THEN 'GRANT SELECT ON %s TO %s' ELSE 'REVOKE SELECT ON %s FROM %s' END, name, $2) AS sql
  FROM relation WHERE is_granted <> is_readable
  UNION ALL
  SELECT format(CASE WHEN needs_policy THEN 'CREATE POLICY ${READER_POLICY} ON %s FOR SELECT TO %s USING (true)'
    ELSE 'DROP POLICY ${READER_POLICY} ON %s' END, name, $2)
  FROM relation WHERE has_policy <> needs_policy
  UNION ALL
  SELECT format('GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA %s TO %s', $1::text, $2) WHERE EXISTS (
    SELECT FROM member JOIN pg_proc p ON classid = 'pg_proc'::regclass AND p.oid = objid
    WHERE prokind <> 'p' AND NOT has_function_privilege($2::name, p.oid, 'EXECUTE'))`;

/**
 * A connection string for the storage's second role, which can only read. It is made at its first use, and its
 * rights are brought up to date at each.
 */
export async function readerConnection(access: Access, storage: Storage): Promise<string> {
  const reader = readerOf(storage.name);
  // Derived, so that nothing more is stored, backed up or encrypted anew.
  const password = createHmac('sha256', access.vault.open('role-password', storage.sealedPassword))
    .update('reader')
    .digest('hex');
  if (!(await isUpToDate(access, storage)))
    await limitGrantUpdates(reader, async () => {
      if (!(await isUpToDate(access, storage))) await prepareReader(access, storage, password);
    });

  const url = new URL(connectionOf(access, storage, sqlTimeoutMs(access)).connectionString ?? '');
  url.searchParams.set('user', reader);
  url.searchParams.set('password', password);
  return url.href;
}

async function isUpToDate({ database }: Access, { name }: Storage): Promise<boolean> {
  const { rowCount } = await database.pool.query({
    name: 'reader is up to date',
    text: `SELECT FROM pg_roles WHERE CASE WHEN rolname = $2::name THEN NOT EXISTS (${MISSING_RIGHTS}) END`,
    values: [name, readerOf(name)],
  });
  return rowCount === 1;
}

async function prepareReader(access: Access, storage: Storage, password: string): Promise<void> {
  const reader = readerOf(storage.name);
  await transaction(access.database.pool, async (client) => {
    await lockUntilCommit(client, 'reading roles');
    if ((await client.query('SELECT FROM pg_roles WHERE rolname = $1', [reader])).rowCount === 1) return;
    await client.query(`
      CREATE ROLE ${reader} LOGIN PASSWORD ${pg.escapeLiteral(password)};
      GRANT ${reader} TO CURRENT_USER;
      GRANT USAGE ON SCHEMA ${storage.name} TO ${reader}`);
  });

  // Two grants on one table at the same moment would fail.
  const lock = await openLockSession(access.database);
  try {
    await lock.acquire(`rights of ${reader}`, { waitMs: 0 });
    await withSession(access, storage, async (client) => {
      await client.query('SET search_path = pg_catalog');
      const { rows } = await client.query<{ sql: string }>(MISSING_RIGHTS, [storage.name, reader]);
      // A policy locks its table, and must not keep others waiting while it waits itself.
      await client.query(`SET lock_timeout = ${LOCK_TIMEOUT_MS}`);
      for (const { sql } of rows) await client.query(sql);
    });
  } catch (error) {
    throw toSqlError(error);
  } finally {
    await lock.close();
  }
}
