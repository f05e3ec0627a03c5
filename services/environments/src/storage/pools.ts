import { LRUCache } from 'lru-cache';
import pg from 'pg';
import { type Access, connectionOf, restoreLogin, sqlTimeoutMs, type Storage } from './sessions.js';

const CONNECTIONS_PER_ENVIRONMENT = 10;
const OPEN_POOLS = 100;

/** Pooled connections as each environment's own role, for SQL that Braid wrote. */
export interface StoragePools {
  query<Row extends pg.QueryResultRow>(storage: Storage, query: pg.QueryConfig): Promise<Row[]>;
  close(): Promise<void>;
}

export function createStoragePools(access: Access): StoragePools {
  // An evicted pool is not ended, since queries may be waiting on it. Its connections close as they idle.
  const pools = new LRUCache<string, pg.Pool>({ max: OPEN_POOLS });

  function poolOf(storage: Storage): pg.Pool {
    const known = pools.get(storage.name);
    if (known) return known;
    const pool = new pg.Pool({
      ...connectionOf(access, storage, sqlTimeoutMs(access)),
      max: CONNECTIONS_PER_ENVIRONMENT,
      idleTimeoutMillis: 5000,
      connectionTimeoutMillis: 30_000,
    });
    pools.set(
      storage.name,
      pool.on('error', () => undefined),
    );
    return pool;
  }

  return {
    async query<Row extends pg.QueryResultRow>(storage: Storage, query: pg.QueryConfig) {
      const run = (): Promise<pg.QueryResult<Row>> => poolOf(storage).query<Row>(query);
      const { rows } = await run().catch(async (error: unknown) => {
        if (await restoreLogin(access, storage, error)) return run();
        throw error;
      });
      return rows;
    },
    async close() {
      await Promise.all([...pools.values()].map((pool) => pool.end()));
    },
  };
}
