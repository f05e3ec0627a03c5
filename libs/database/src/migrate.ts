import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import pg from 'pg';
import { type Database, transaction } from './database.js';
import { prepareLocks } from './lock-tables.js';
import { lockUntilCommit } from './transaction-locks.js';

export async function listMigrations(folder: URL): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort();
}

export function refuseNewer(schema: string, applied: string[], known: string[]): void {
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new Error(`A newer Braid wrote this database (migration ${schema}/${unknown}). Upgrade Braid.`);
}

/**
 * Applies the folder's `.sql` files, or `only` those, to a schema, in name order and each once.
 * Processes that start together take turns.
 */
export async function migrate(
  database: Database,
  schema: string,
  folder: URL,
  only?: string[],
): Promise<void> {
  const names = only ?? (await listMigrations(folder));
  const quoted = pg.escapeIdentifier(schema);

  await prepareLocks(database);
  await transaction(database.pool, async (client) => {
    await lockUntilCommit(client, 'migrations');
    await client.query(`
      SET LOCAL client_min_messages = warning;
      CREATE TABLE IF NOT EXISTS braid.migrations (
        schema text, name text, checksum text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (schema, name)
      );
      CREATE SCHEMA IF NOT EXISTS ${quoted};
      SET LOCAL search_path = ${quoted}`);
    const { rows: applied } = await client.query<{ name: string; checksum: string }>(
      'SELECT name, checksum FROM braid.migrations WHERE schema = $1',
      [schema],
    );
    refuseNewer(
      schema,
      applied.map(({ name }) => name),
      names,
    );

    for (const name of names) {
      // A checkout on Windows may have other line ends.
      const sql = (await readFile(new URL(name, folder), 'utf8')).replaceAll('\r\n', '\n');
      const checksum = createHash('sha256').update(sql).digest('hex');
      const earlier = applied.find((migration) => migration.name === name);
      if (earlier && earlier.checksum !== checksum) {
        throw new Error(`Migration ${schema}/${name} was edited after it was applied.`);
      }
      if (earlier) continue;
      await client.query(sql);
      await client.query('INSERT INTO braid.migrations VALUES ($1, $2, $3)', [schema, name, checksum]);
    }
  });
}
