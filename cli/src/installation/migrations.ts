import { type Database, listMigrations, migrate, refuseNewer } from '@braid/database';
import { eventMigrations } from '@braid/events';
import { type JobSchema, jobSchemasOf } from '@braid/jobs';
import { rateLimitMigrations } from '@braid/rate-limits';
import { uploadMigrations } from '@braid/uploads';
import { installationMigrations } from '../server/platform.js';
import { loadServices } from '../server/services.js';

/** The names of the migrations that have run, by schema. */
export type Applied = Record<string, string[] | undefined>;

async function migrationFolders(): Promise<Map<string, URL>> {
  return new Map([
    ['installation', installationMigrations],
    ['events', eventMigrations],
    ['rate_limits', rateLimitMigrations],
    ['uploads', uploadMigrations],
    ...(await loadServices()).map(({ name, migrations }) => [name, migrations] as const),
  ]);
}

export async function jobSchemas(): Promise<JobSchema[]> {
  return jobSchemasOf(await loadServices());
}

/** Every schema that holds tables or counters of Braid's own. */
export async function ownSchemas(): Promise<string[]> {
  return [...(await migrationFolders()).keys(), ...(await jobSchemas()), 'capture'];
}

export async function readApplied({ pool }: Database): Promise<Applied> {
  const { rows } = await pool.query<{ schema: string; names: string[] }>(
    'SELECT schema, array_agg(name ORDER BY name) AS names FROM braid.migrations GROUP BY schema',
  );
  return Object.fromEntries(rows.map(({ schema, names }) => [schema, names]));
}

/** Throws if a newer Braid applied any. Returns how many have yet to run. */
export async function checkApplied(applied: Applied): Promise<number> {
  const folders = await migrationFolders();
  let pending = 0;
  for (const schema of new Set([...folders.keys(), ...Object.keys(applied)])) {
    const folder = folders.get(schema);
    const known = folder ? await listMigrations(folder) : [];
    refuseNewer(schema, applied[schema] ?? [], known);
    pending += known.length - (applied[schema]?.length ?? 0);
  }
  return pending;
}

/** With `only`, the schemas become what they were when just those had run. */
export async function migrateAll(database: Database, only?: Applied): Promise<void> {
  for (const [schema, folder] of await migrationFolders())
    await migrate(database, schema, folder, only && (only[schema] ?? []));
}
