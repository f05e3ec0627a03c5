import { type Database, openLockSession } from '@braid/database';
import { migrateJobs } from '@braid/jobs';
import { loadSecrets, type Settings } from '@braid/settings';
import { dropRole } from '@braid/user-sql';
import { createVault } from '@braid/vault';
import { hasTable, RESTORE_MARK } from '../server/database-checks.js';
import { type Archive, openArchive } from './archive.js';
import { report } from './backup.js';
import { loadBlobs } from './blobs.js';
import { checkApplied, jobSchemas, migrateAll, ownSchemas } from './migrations.js';
import { reseal } from './reseal.js';
import { loadStorages } from './storages.js';
import { type Stores, withStores } from './stores.js';
import { loadTables } from './tables.js';
import { loadUnreadEvents } from './unread-events.js';

export async function restore(settings: Settings, folder: string): Promise<void> {
  const archive = await openArchive(folder);
  await checkApplied(archive.migrations);
  // A new data folder starts with the backup's keys. Keys that are already there are never replaced.
  loadSecrets(settings, archive.keys);
  await withStores(settings, (stores) =>
    loadDatabase(stores, archive, () => loadBlobs(stores.blobs, archive)),
  );
  report(`Restored the backup of ${archive.createdAt}`, archive);
}

/** Braid refuses to start on the database until all of this is done, `copyFiles` too. */
export async function loadDatabase(
  { settings, secrets, database }: Stores,
  archive: Archive,
  copyFiles: () => Promise<void>,
): Promise<void> {
  const lock = await openLockSession(database);
  try {
    if (!(await lock.acquire('restoring the installation')))
      throw new Error('Another restore is filling this database.');
    await prepareEmpty(database);
    // An older backup is loaded into the tables of its time, and then migrated as any installation would be.
    await migrateAll(database, archive.migrations);
    await migrateJobs(database, await jobSchemas());
    await loadTables(database, archive);
    await migrateAll(database);
    await loadUnreadEvents(database, archive);
    if (secrets.encryptionKey !== archive.keys.encryptionKey)
      await reseal(database, archive.keys.encryptionKey, secrets.encryptionKey);
    await loadStorages({ settings, database, vault: createVault(secrets.encryptionKey) }, archive);
    await copyFiles();
    await database.pool.query(`DROP TABLE ${RESTORE_MARK}`);
  } finally {
    await lock.close();
  }
}

/** Refuses a database that holds an installation, and clears one that an interrupted restore has left. */
async function prepareEmpty(database: Database): Promise<void> {
  const { pool } = database;
  const schemas = await ownSchemas();
  const { rows } = await pool.query<{ name: string }>(
    `SELECT nspname AS name FROM pg_namespace WHERE nspname = ANY ($1) OR nspname ~ '^(env|app)_[0-9a-f]{20}$'`,
    [schemas],
  );
  if (rows[0] && !(await hasTable(database, RESTORE_MARK)))
    throw new Error(
      `The database is not empty: it has a schema "${rows[0].name}". Use a new database, or a new data folder.`,
    );

  await pool.query(`CREATE SCHEMA IF NOT EXISTS braid; CREATE TABLE IF NOT EXISTS ${RESTORE_MARK} ()`);
  for (const { name } of rows)
    await (schemas.includes(name) ? pool.query(`DROP SCHEMA ${name} CASCADE`) : dropRole({ database }, name));
  await pool.query('DROP TABLE IF EXISTS braid.migrations');
}
