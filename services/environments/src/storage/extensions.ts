import { type Database, lockUntilCommit, transaction } from '@braid/database';
import pg from 'pg';

const TRUSTED = [
  'btree_gin',
  'btree_gist',
  'citext',
  'hstore',
  'ltree',
  'pg_trgm',
  'pgcrypto',
  'unaccent',
  'uuid-ossp',
];

/** An environment's role may not install extensions, so the usual ones wait in a schema that all can read. */
export async function installExtensions({ pool }: Database): Promise<void> {
  await transaction(pool, async (client) => {
    await lockUntilCommit(client, 'extensions');
    const { rows } = await client.query<{ name: string }>(
      'SELECT name FROM pg_available_extensions WHERE name = ANY ($1) AND installed_version IS NULL',
      [TRUSTED],
    );
    for (const { name } of rows) {
      // One whose system library is missing must not keep Braid from starting.
      await client
        .query(`SAVEPOINT one; CREATE EXTENSION ${pg.escapeIdentifier(name)} SCHEMA extensions`)
        .catch(() => client.query('ROLLBACK TO one'));
    }
  });
}
