import { randomBytes } from 'node:crypto';
import pg from 'pg';
import type { Access, Storage } from './sessions.js';

/** A new storage, and the statements that make it. Run them in the transaction that records it. */
export function planStorage(
  { vault }: Pick<Access, 'vault'>,
  prefix: string,
): { storage: Storage; statements: string[] } {
  // Roles belong to the whole server, which other installations may share.
  const name = `${prefix}_${randomBytes(10).toString('hex')}`;
  const password = randomBytes(24).toString('hex');
  return {
    storage: { name, sealedPassword: vault.seal('role-password', password) },
    // Braid owns the schema, so the role can neither open it to others nor drop it.
    statements: [
      `CREATE ROLE ${name} LOGIN PASSWORD ${pg.escapeLiteral(password)}`,
      `GRANT ${name} TO CURRENT_USER`,
      `CREATE SCHEMA ${name}`,
      `GRANT USAGE, CREATE ON SCHEMA ${name} TO ${name}`,
    ],
  };
}

export const readerOf = (storageName: string): string => `${storageName}_reader`;

/** Drops the schema and its roles. A missing one is no error. */
export async function dropRole(
  { database: { pool } }: Pick<Access, 'database'>,
  name: string,
): Promise<void> {
  const names = [name, readerOf(name)];
  await pool.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = ANY ($1)', [
    names,
  ]);
  const { rows } = await pool.query<{ role: string }>(
    'SELECT rolname AS role FROM pg_roles WHERE rolname = ANY ($1)',
    [names],
  );
  const roles = rows.map(({ role }) => role).join(', ');
  if (roles) await pool.query(`DROP SCHEMA ${name} CASCADE; DROP OWNED BY ${roles}; DROP ROLE ${roles}`);
}
