import { pipeline } from 'node:stream/promises';
import { type Database, transaction } from '@braid/database';
import type pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { type Archive, type ArchiveWriter, gunzip, gzip, type SavedTables } from './archive.js';
import { jobSchemas, ownSchemas } from './migrations.js';

/** Their rows hold only for one server or one bus. Unread events are carried apart. */
const LEFT_BEHIND = [
  'auth.AccessChange',
  'events.consumers',
  'events.cursors',
  'events.installation',
  'events.log',
  'events.oversized',
];

/** The rows and counters of Braid's own tables, as `client`'s snapshot has them. */
export async function saveTables(client: pg.ClientBase, archive: ArchiveWriter): Promise<SavedTables> {
  const schemas = await ownSchemas();
  const leftBehind = [...LEFT_BEHIND, ...(await jobSchemas()).map((schema) => `${schema}.migrations`)];
  const { rows: tables } = await client.query<SavedTables['tables'][number]>(
    `SELECT format('%I.%I', nspname, relname) AS name, format('tables/%s.%s.gz', nspname, relname) AS file,
       (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
        WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns
     FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
     WHERE relkind = 'r' AND nspname = ANY ($1) AND nspname || '.' || relname <> ALL ($2) ORDER BY name`,
    [schemas, leftBehind],
  );
  for (const { name, columns, file } of tables)
    await archive.write(file, gzip(client.query(copyTo(`COPY ${name} (${columns}) TO STDOUT`))));

  const { rows: sequences } = await client.query<SavedTables['sequences'][number]>(
    `SELECT format('%I.%I', schemaname, sequencename) AS name, last_value::text AS value
     FROM pg_sequences WHERE schemaname = ANY ($1) AND last_value IS NOT NULL`,
    [schemas],
  );
  return { tables, sequences };
}

/** Only a superuser may switch foreign keys off, so they are dropped for the load and then made again. */
export function loadTables({ pool }: Database, archive: Archive): Promise<void> {
  return transaction(pool, async (client) => {
    const { rows: keys } = await client.query<{ drop: string; add: string }>(
      `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
         format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
       FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
      [archive.tables.map(({ name }) => name)],
    );
    for (const { drop } of keys) await client.query(drop);
    for (const { name, columns, file } of archive.tables) {
      await client.query(`TRUNCATE ${name}`);
      await pipeline(
        gunzip(await archive.read(file)),
        client.query(copyFrom(`COPY ${name} (${columns}) FROM STDIN`)),
      );
      await client.query(`ANALYZE ${name}`);
    }
    for (const { add } of keys) await client.query(add);
    for (const { name, value } of archive.sequences)
      await client.query('SELECT setval($1, $2)', [name, value]);
  });
}
