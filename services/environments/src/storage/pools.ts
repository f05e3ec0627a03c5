import { type Access, createRolePools, sqlTimeoutMs, type Storage, traceSetting } from '@braid/user-sql';
import pg from 'pg';
import { ReadBatcher } from './read-batcher.js';
import { noteRecurring, type Recurring } from './recurring-statements.js';

const CONNECTIONS_PER_ENVIRONMENT = 10;
const PREPARED_PER_CONNECTION = 200;

/** Runs a statement, and returns its first row. */
export type Run = <Row extends unknown[]>(text: string, values: unknown[]) => Promise<Row | undefined>;

type RunAs = <Row extends unknown[]>(
  statement: Recurring | undefined,
  text: string,
  values: unknown[],
) => Promise<Row | undefined>;

/** Pooled connections as each environment's own role, for SQL that Braid wrote. */
export interface StoragePools {
  query<Row extends pg.QueryResultRow>(storage: Storage, query: pg.QueryConfig): Promise<Row[]>;
  withClient<Result>(storage: Storage, work: (client: pg.ClientBase) => Promise<Result>): Promise<Result>;
  /**
   * A statement that recurs is prepared. Its parameters' types are then fixed, so pass a new
   * `storage` object once the schema has changed.
   */
  read<Result>(storage: Storage, work: (run: Run) => Promise<Result>): Promise<Result>;
  /** The same, in a transaction. */
  write<Result>(storage: Storage, work: (run: Run) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

export function createStoragePools(access: Access): StoragePools {
  const pools = createRolePools(access, 'environment roles', sqlTimeoutMs(access), {
    max: CONNECTIONS_PER_ENVIRONMENT,
    pipeline: true,
    idleTimeoutMillis: 5000,
  });
  const recurringOf = noteRecurring();
  const batchers = new WeakMap<Recurring, ReadBatcher<unknown[] | undefined>>();
  const preparedOn = new WeakMap<pg.PoolClient, Set<string>>();

  async function withClient<Result>(
    storage: Storage,
    work: (client: pg.PoolClient, run: RunAs) => Promise<Result>,
  ): Promise<Result> {
    const client = await pools.connect(storage);
    const prepared = preparedOn.get(client) ?? new Set();
    if (prepared.size === 0) preparedOn.set(client, prepared);
    let isLost = false;
    const run: RunAs = <Row extends unknown[]>(
      statement: Recurring | undefined,
      text: string,
      values: unknown[],
    ) =>
      new Promise<Row | undefined>((resolve, reject) => {
        const name = statement?.name;
        if (name) prepared.add(name);
        client.query<Row>({ name, text, values, rowMode: 'array' }, (error: Error | null, result) => {
          if (!error) return resolve(result.rows[0]);
          isLost ||= !(error instanceof pg.DatabaseError) || error.severity === 'FATAL';
          reject(error);
        });
      });
    try {
      return await work(client, run);
    } finally {
      // Closing the connection is what frees its prepared statements, here and in PostgreSQL.
      pools.release(client, prepared.size > PREPARED_PER_CONNECTION || isLost);
    }
  }

  function read(storage: Storage, text: string, values: unknown[]): Promise<unknown[] | undefined> {
    const statement = recurringOf(storage, text);
    if (!statement) return withClient(storage, (_client, run) => run(undefined, text, values));
    let batcher = batchers.get(statement);
    if (!batcher) {
      batcher = new ReadBatcher((reads) =>
        withClient(storage, async ({ connection: { stream } }, run) => {
          const start = performance.now();
          stream.cork();
          const rows = reads.map((each) => run(statement, text, each));
          stream.uncork();
          return { outcomes: await Promise.allSettled(rows), ms: performance.now() - start };
        }),
      );
      batchers.set(statement, batcher);
    }
    return batcher.read(values);
  }

  return {
    query: <Row extends pg.QueryResultRow>(storage: Storage, query: pg.QueryConfig) =>
      withClient(storage, async (client) => (await client.query<Row>(query)).rows),
    withClient,
    read: (storage, work) => work(((text, values) => read(storage, text, values)) as Run),
    write: (storage, work) =>
      withClient(storage, async (client, run) => {
        await client.query(`BEGIN; ${traceSetting('LOCAL')}`);
        try {
          const result = await work((text, values) => run(recurringOf(storage, text), text, values));
          await client.query('COMMIT');
          return result;
        } catch (error) {
          await client.query('ROLLBACK').catch(() => undefined);
          throw error;
        }
      }),
    close: () => pools.close(),
  };
}
