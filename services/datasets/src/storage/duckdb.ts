import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { BraidError, causeOf } from '@braid/errors';
import type { Platform } from '@braid/service';
import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import pLimit from 'p-limit';
import { literal, toStatement } from './sql.js';

export type Row = unknown[];

export interface DuckDb {
  /** For what a request waits on. It is stopped after 30 seconds. */
  read(sql: string): Promise<Row[]>;
  /** For loads, flows and exports, which may take 15 minutes. */
  work(sql: string): Promise<Row[]>;
  stream(sql: string): AsyncIterable<Row[]>;
  /** The only folder that DuckDB may touch. It lasts as long as this process. */
  folder(): Promise<string>;
}

const MAX_IDLE = 8;
const READ_LIMIT_MS = 30_000;
const WORK_LIMIT_MS = 15 * 60_000;
/** A statement holds one of Node's four pool threads, which files, DNS and password hashes need too. */
const WORKS_AT_ONCE = 2;

/** Loads DuckDB on first use. */
export function openDuckDb({ settings, onStop }: Platform): DuckDb {
  const parent = join(settings.BRAID_DATA_DIR, 'dataset-cache');
  const folder = join(parent, `${hostname()}-${process.pid}`);
  let opening: Promise<DuckDBInstance> | undefined;
  const open = (): Promise<DuckDBInstance> =>
    (opening ??= clearCaches(parent).then(() => start(folder, settings.BRAID_DATASET_MEMORY_MB)));
  const idle: DuckDBConnection[] = [];
  const limitWorks = pLimit(WORKS_AT_ONCE);
  onStop(async () => {
    for (const connection of idle) connection.closeSync();
    (await opening)?.closeSync();
    await rm(folder, { recursive: true, force: true });
  });

  async function run(sql: string, limitMs: number): Promise<Row[]> {
    const connection = idle.pop() ?? (await (await open()).connect());
    const timer = setTimeout(() => connection.interrupt(), limitMs);
    try {
      const { text, values } = toStatement(sql);
      return (await connection.runAndReadAll(text, values.length > 0 ? values : undefined)).getRowsJS();
    } catch (error) {
      throw explain(error, limitMs);
    } finally {
      clearTimeout(timer);
      if (idle.length < MAX_IDLE) idle.push(connection);
      else connection.closeSync();
    }
  }

  return {
    read: (sql) => run(sql, READ_LIMIT_MS),
    work: (sql) => limitWorks(() => run(sql, WORK_LIMIT_MS)),
    async *stream(sql) {
      const connection = await (await open()).connect();
      try {
        const { text, values } = toStatement(sql);
        yield* (await connection.stream(text, values)).yieldRowsJs();
      } finally {
        connection.closeSync();
      }
    },
    folder: () => open().then(() => folder),
  };
}

/** Gives the work a folder that DuckDB may read and write, and removes it afterwards. */
export async function withScratch<Result>(
  duckDb: DuckDb,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = join(await duckDb.folder(), randomUUID());
  await mkdir(folder);
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function start(folder: string, megabytes: number): Promise<DuckDBInstance> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', {
    memory_limit: `${megabytes}MB`,
    temp_directory: join(folder, 'spill'),
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  await connection.run(`SET GLOBAL TimeZone = 'UTC'; SET allowed_directories = [${literal(folder)}];
    SET enable_external_file_cache = false; SET enable_external_access = false`);
  connection.closeSync();
  return instance;
}

/** Removes what processes of this machine that were killed have left. */
async function clearCaches(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const [, host, pid] = /^(.*)-(\d+)$/.exec(name) ?? [];
    if (host === hostname() && !isAnotherProcess(Number(pid)))
      await rm(join(parent, name), { recursive: true, force: true });
  }
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

function explain(error: unknown, limitMs: number): unknown {
  const message = causeOf(error);
  if (/^INTERRUPT/i.test(message))
    return new BraidError('TIMEOUT', `This took more than ${limitMs / 1000} s.`);
  if (message.startsWith('Out of Memory'))
    return new BraidError('COMPLEXITY_LIMIT', 'This needs more memory than BRAID_DATASET_MEMORY_MB allows.');
  if (message.includes('Max expression depth'))
    return new BraidError('COMPLEXITY_LIMIT', 'This nests too deep.');
  return error;
}
