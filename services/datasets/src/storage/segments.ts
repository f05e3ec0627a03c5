import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { BlobStore } from '@braid/blobs';
import type { PrismaClient } from '../generated/client.js';
import type { DuckDb } from './duckdb.js';
import { withMembers } from './members.js';
import { registerPart, SEGMENT_PREFIX } from './parts.js';
import { literal } from './sql.js';
import { catalogOf, type Relation, type Segment, type Table } from './table.js';

export interface Segments {
  /** Stores the relation's rows. Unless the dataset comes to refer to them, they are removed again. */
  write(datasetId: string, relation: Relation): Promise<Segment>;
  /** Keeps the tables' files on this machine, and attached, while the work runs. */
  using<Result>(tables: Pick<Table, 'segments'>[], work: () => Promise<Result>): Promise<Result>;
  /** Drops this machine's copy. */
  forget(key: string): void;
}

const MAX_ATTACHED = 128;
const COPY_BYTES = 1024 * 1024;

/** The blob store has the files, so any process can serve any dataset. Each keeps the ones that it used last. */
export function openSegments(duckDb: DuckDb, blobs: BlobStore, prisma: PrismaClient): Segments {
  const attached = new Map<string, { ready: Promise<unknown>; users: number }>();
  const leaving = new Map<string, Promise<unknown>>();
  const fileOf = async (key: string): Promise<string> =>
    join(await duckDb.folder(), `${catalogOf(key)}.duckdb`);
  const attach = async (key: string, options: string): Promise<unknown> =>
    duckDb.read(`ATTACH ${literal(await fileOf(key))} AS ${catalogOf(key)} (${options})`);
  const detach = (key: string): Promise<unknown> =>
    duckDb.read(`DETACH DATABASE IF EXISTS ${catalogOf(key)}`);
  const discard = async (key: string): Promise<void> => {
    await detach(key);
    await rm(await fileOf(key), { force: true });
  };

  async function fetch(key: string): Promise<void> {
    await leaving.get(key);
    await pipeline(await blobs.read(key), createWriteStream(await fileOf(key)));
    await attach(key, 'READ_ONLY');
  }

  function forget(key: string): void {
    if (attached.get(key)?.users !== 0) return;
    attached.delete(key);
    const left = discard(key).catch(() => undefined);
    leaving.set(
      key,
      left.then(() => leaving.delete(key)),
    );
  }

  function trim(): void {
    for (const key of attached.keys()) {
      if (attached.size <= MAX_ATTACHED) return;
      forget(key);
    }
  }

  return {
    forget,
    async write(datasetId, { sql, columns }) {
      const key = `${SEGMENT_PREFIX}${randomUUID()}`;
      const table = `${catalogOf(key)}.rows`;
      const list = columns.map((_column, index) => `c${index}`).join(', ') || 'NULL::BOOLEAN AS nothing';
      try {
        await attach(key, `BLOCK_SIZE 65536, STORAGE_VERSION 'v1.4.0', RECOVERY_MODE 'no_wal_writes'`);
        const [[rows] = []] = await duckDb.work(`CREATE TABLE ${table} AS SELECT ${list} FROM (${sql})`);
        await duckDb.work(`CHECKPOINT ${catalogOf(key)}`);
        const described = await withMembers(duckDb, table, columns);
        await detach(key);
        const file = await fileOf(key);
        await registerPart(prisma, datasetId, key);
        await blobs.write(key, createReadStream(file, { highWaterMark: COPY_BYTES }));
        await attach(key, 'READ_ONLY');
        trim();
        attached.set(key, { ready: Promise.resolve(), users: 0 });
        return { key, rows: Number(rows), bytes: (await stat(file)).size, columns: described };
      } catch (error) {
        await discard(key);
        throw error;
      }
    },

    async using(tables, work) {
      const held = tables
        .flatMap(({ segments }) => segments)
        .map(({ key }) => {
          const entry = attached.get(key) ?? { ready: fetch(key), users: 0 };
          entry.users++;
          // A Map keeps the order of insertion, which makes the first entry the one used longest ago.
          attached.delete(key);
          attached.set(key, entry);
          entry.ready.catch(() => attached.get(key) === entry && attached.delete(key));
          return entry;
        });
      try {
        await Promise.all(held.map(({ ready }) => ready));
        return await work();
      } finally {
        for (const entry of held) entry.users--;
        trim();
      }
    },
  };
}
