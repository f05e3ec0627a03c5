import { hash } from 'node:crypto';
import { requireMember } from '@braid/access';
import { createKeyedLimiter, openLockSession } from '@braid/database';
import { BraidError } from '@braid/errors';
import { inGraphQL } from '@braid/subgraph';
import { inScript, readScript, toSqlError, withSession } from '@braid/user-sql';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { findWorkspace, storageOf, type StoredWorkspace, workspaceId } from './workspace.js';

const Migration = z
  .strictObject({ name: z.string().min(1).max(255).describe('Such as `001-orders.sql`.'), sql: z.string() })
  .describe('A script that is applied once.');
type Migration = z.output<typeof Migration>;

const TRACKING =
  'CREATE TABLE IF NOT EXISTS _migrations (name TEXT PRIMARY KEY, executed_at TIMESTAMPTZ DEFAULT NOW())';

/** For deploys and migrations, by project id. Each opens connections outside the pools. */
export const withMigrationSlot = createKeyedLimiter({ each: 4, all: 6 });

/** A checkout on another system changes line ends, which is no edit. */
const checksumOf = (sql: string): string => hash('sha256', sql.replace(/\r\n?/g, '\n').trim());

export const migrateWorkspace = useCase({
  description:
    'Applies the migrations that a development workspace lacks, in order of name. Returns the names of those.',
  allow: requireMember,
  input: z.strictObject({
    id: workspaceId,
    migrations: z
      .array(inGraphQL(Migration, { inputType: 'WorkspaceMigration' }))
      .refine(
        (list) => new Set(list.map(({ name }) => name)).size === list.length,
        'Two migrations have one name',
      )
      .default([]),
    reset: z.boolean().default(false).describe('Drop everything first.'),
  }),
  output: z.array(z.string()),
  async run(context, { id, migrations, reset }) {
    const workspace = await findWorkspace(context, id);
    if (workspace.appId)
      throw new BraidError('CONFLICT', "An app's workspace is migrated by deploying the app.");
    return withMigrationSlot(workspace.projectId, () =>
      applyMigrations(context, workspace, migrations, reset),
    );
  },
});

/** Applies those that are pending, in order of name, and returns their names. A second caller waits for the first. */
export async function applyMigrations(
  resources: Resources,
  workspace: StoredWorkspace,
  migrations: Migration[],
  reset = false,
): Promise<string[]> {
  const lock = await openLockSession(resources.database);
  try {
    await lock.acquire(`workspace ${workspace.id}`, { waitMs: 0 });
    if (reset) await empty(resources, workspace);
    const pending = await pendingOf(
      resources,
      workspace,
      migrations.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    );
    const applied: string[] = [];
    for (const migration of pending) {
      await apply(resources, workspace, migration).catch((thrown: unknown) => {
        const error = toSqlError(thrown);
        if (!(error instanceof BraidError)) throw error;
        const file = `migrations/${migration.name}`;
        throw new BraidError(error.code, `${file}: ${error.message}`, { ...error.details, file, applied });
      });
      applied.push(migration.name);
    }
    return applied;
  } finally {
    await lock.close();
  }
}

async function empty(
  { database: { pool } }: Resources,
  { storageName: name }: StoredWorkspace,
): Promise<void> {
  await pool.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = $1 AND state <> 'idle'`,
    [name],
  );
  await pool.query(
    `DROP SCHEMA ${name} CASCADE; CREATE SCHEMA ${name}; GRANT USAGE, CREATE ON SCHEMA ${name} TO ${name}`,
  );
}

async function pendingOf(
  resources: Resources,
  workspace: StoredWorkspace,
  migrations: Migration[],
): Promise<Migration[]> {
  const done = await withSession(resources, storageOf(workspace), async (client) => {
    await client.query(TRACKING);
    return new Set(
      (await client.query<{ name: string }>('SELECT name FROM _migrations')).rows.map(({ name }) => name),
    );
  });
  const where = { id: workspace.id };
  const known = (await resources.prisma.workspace.findUniqueOrThrow({ where })).checksums as Record<
    string,
    string
  >;
  const edited = migrations.filter(
    ({ name, sql }) => done.has(name) && (known[name] ?? checksumOf(sql)) !== checksumOf(sql),
  );
  if (edited.length > 0) {
    const names = edited.map(({ name }) => name);
    const advice = workspace.appId ? '' : ', or reset the workspace';
    const message = `${names.join(', ')} was edited after it was applied. Undo the edit and add a new migration${advice}.`;
    throw new BraidError('CONFLICT', message, { edited: names });
  }
  // Recorded beforehand, since a checksum counts only once its migration is in `_migrations`.
  const checksums = {
    ...known,
    ...Object.fromEntries(migrations.map(({ name, sql }) => [name, checksumOf(sql)])),
  };
  await resources.prisma.workspace.update({ where, data: { checksums } });
  return migrations.filter(({ name }) => !done.has(name));
}

function apply(resources: Resources, workspace: StoredWorkspace, { name, sql }: Migration): Promise<void> {
  return withSession(resources, storageOf(workspace), async (client) => {
    await client.query('BEGIN');
    await client.query('INSERT INTO _migrations (name) VALUES ($1)', [name]);
    for (const statement of readScript(sql)) {
      await client.query(statement.text).catch((error: unknown) => {
        throw inScript(error, sql, statement);
      });
    }
    await client.query('COMMIT');
  });
}
