import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadServices, startEmbeddedPostgres } from '@braid/cli';
import { type Database, migrate, openDatabase } from '@braid/database';
import { eventMigrations } from '@braid/events';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { pino } from 'pino';

export interface Drift {
  service: string;
  migrations: URL;
  /** What it takes to get from the migrations to the Prisma schema. */
  sql: string;
}

/** Applies the services' migrations to a scratch PostgreSQL, and compares the result with their Prisma schemas. */
export async function findDrift(): Promise<Drift[]> {
  await loadEngine();
  const folder = await mkdtemp(join(tmpdir(), 'braid-drift-'));
  const postgres = await startEmbeddedPostgres(folder, 'scratch', (error) => console.error(error));
  const database = openDatabase(postgres.url, pino({ level: 'error' }));
  try {
    await migrate(database, 'events', eventMigrations);
    const drift: Drift[] = [];
    for (const { name, migrations } of await loadServices()) {
      await migrate(database, name, migrations);
      const sql = await diff(database, name, await readFile(new URL('../schema.prisma', migrations), 'utf8'));
      if (sql) drift.push({ service: name, migrations, sql });
    }
    return drift;
  } finally {
    await database.pool.end();
    await postgres.stop();
    await rm(folder, { recursive: true });
  }
}

/** The Prisma CLI would download a native engine. This one comes in an npm package. */
async function loadEngine(): Promise<void> {
  const wasm = await readFile(
    new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm')),
  );
  const { WebAssembly } = globalThis as unknown as {
    WebAssembly: {
      instantiate(
        code: Buffer,
        imports: object,
      ): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
    };
  };
  const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': engine });
  (engine as unknown as { __wbg_set_wasm(exports: object): void }).__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

async function diff({ url }: Database, schema: string, content: string): Promise<string> {
  const pool = patchedForEngine(new pg.Pool({ connectionString: url, options: `-c search_path=${schema}` }));
  const files = [{ path: 'schema.prisma', content }];
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool, { schema }));
  const schemaEngine = await engine.SchemaEngine.new(
    { datamodels: [['schema.prisma', content]] },
    () => undefined,
    adapter,
  );
  const { stdout, exitCode } = await schemaEngine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  await pool.end();
  return exitCode === 0 ? '' : (stdout ?? '');
}

/** The engine cannot read the "char" type, and panics on the rows of its query for check constraints. */
function patchedForEngine(pool: pg.Pool): pg.Pool {
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  return Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      for (const field of result.fields) if (field.dataTypeID === 18) field.dataTypeID = 25;
      if (result.fields.some(({ name }) => name === 'constraint_type')) result.rows = [];
      return result;
    },
  });
}
