import { setTimeout as sleep } from 'node:timers/promises';
import { BraidError } from '@braid/errors';
import type { Resources } from '../context.js';
import type { Prisma } from '../generated/client.js';

// Writes are suspended by taking the role's privileges away, and not by a lock. That holds in every process and
// after a crash, and a refused writer gives its connection back instead of keeping it from readers.

/** How long a write that began before the suspension may take to commit. */
const DRAIN_LIMIT_MS = 5000;
const DRAIN_POLL_MS = 20;

const WRITE_GRANTS = `
  SELECT format('%s ON %s %I.%I', string_agg(privilege_type, ', '), CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END,
    $1::text, relname) AS privileges, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee
  FROM pg_class, aclexplode(coalesce(relacl, acldefault(CASE relkind WHEN 'S' THEN 's' ELSE 'r' END::"char", relowner)))
  WHERE relnamespace = $1::text::regnamespace AND relkind IN ('r', 'p', 'S') AND grantee IN (0, relowner)
    AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'USAGE')
  GROUP BY relname, relkind, grantee`;

const WRITERS = `
  SELECT DISTINCT virtualtransaction AS transaction, pid FROM pg_locks
  JOIN pg_class ON pg_class.oid = relation JOIN pg_stat_activity USING (pid)
  WHERE relnamespace = $1::text::regnamespace AND mode = 'RowExclusiveLock' AND usename = $1::text
    AND ($2::text[] IS NULL OR virtualtransaction = ANY ($2))`;

/** Once this returns, no row of the storage changes until `resumeWrites`. Reads go on. */
export async function suspendWrites(resources: Resources, name: string): Promise<void> {
  await resources.prisma.$transaction(
    async (transaction) => {
      const grants = await transaction.$queryRawUnsafe<{ privileges: string; grantee: string }[]>(
        WRITE_GRANTS,
        name,
      );
      const regrants = grants.map(({ privileges, grantee }) => `GRANT ${privileges} TO ${grantee}`);
      await transaction.storage.update({
        where: { name },
        data: { regrants, writesSuspended: true },
        select: { name: true },
      });
      for (const { privileges, grantee } of grants)
        await transaction.$executeRawUnsafe(`REVOKE ${privileges} FROM ${grantee}`);
    },
    { timeout: 60_000 },
  );
  await drainWriters(resources, name);
}

/** A transaction that passed its privilege check earlier still holds a lock on its table. */
async function drainWriters({ database: { pool } }: Resources, name: string): Promise<void> {
  const deadline = Date.now() + DRAIN_LIMIT_MS;
  let waitingFor: string[] | null = null;
  for (;;) {
    const { rows }: { rows: { transaction: string; pid: number }[] } = await pool.query(WRITERS, [
      name,
      waitingFor,
    ]);
    if (rows.length === 0) return;
    waitingFor = rows.map(({ transaction }) => transaction);
    if (Date.now() > deadline)
      await pool.query('SELECT pg_terminate_backend(pid) FROM unnest($1::int[]) pid', [
        rows.map(({ pid }) => pid),
      ]);
    await sleep(DRAIN_POLL_MS);
  }
}

/** Does nothing unless the environment's present storage is suspended. The caller holds its lock. */
export async function resumeWrites({ prisma }: Resources, environmentId: string): Promise<void> {
  await prisma.$transaction(
    async (transaction) => {
      // Locking the environment waits for a swap that is about to commit.
      const [storage] = await transaction.$queryRaw<{ name: string; regrants: string[] }[]>`
        SELECT s.name, regrants FROM "Environment" e JOIN "Storage" s ON s.name = "storageName"
        WHERE e.id = ${environmentId}::uuid AND "writesSuspended" FOR NO KEY UPDATE`;
      if (!storage) return;
      for (const sql of storage.regrants) await transaction.$executeRawUnsafe(sql);
      const data = { regrants: [], writesSuspended: false };
      await transaction.storage.update({ where: { name: storage.name }, data, select: { name: true } });
    },
    { timeout: 60_000 },
  );
}

/** Recovery resumes writes if a restore loses its lock. That restore must then not go on to swap. */
export async function requireStillSuspended(
  transaction: Prisma.TransactionClient,
  name: string,
): Promise<void> {
  if ((await transaction.storage.count({ where: { name, writesSuspended: true } })) === 0)
    throw new BraidError('CONFLICT', 'The restore was interrupted. Nothing was changed. Try again.');
}

export function writesSuspended(cause: unknown): BraidError {
  const message =
    'The environment is being restored, and takes no writes. Nothing was changed. Try again shortly.';
  return new BraidError('UNAVAILABLE', message, { retryAfter: 2 }, { cause });
}
