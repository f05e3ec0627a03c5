import type { Socket } from 'node:net';
import { BraidError, causeOf, parseInput } from '@braid/errors';
import { parseJson } from '@braid/json';
import { type Access, createRolePools, type Storage, toSqlError } from '@braid/user-sql';
import pg from 'pg';
import { z } from 'zod';

const CONNECTIONS_PER_WORKSPACE = 8;
/** The longest that a route may run. Its own limit ends a statement sooner. */
const STATEMENT_MS = 300_000;
const MAX_RESULT_BYTES = 32 * 1024 * 1024;

/** One connection, taken at the first query, on which queries run in order. */
export interface Session {
  query(input: unknown): Promise<pg.QueryResult<Record<string, unknown>>>;
  /** Ends a statement that is still running, and rolls back an open transaction. */
  close(): void;
}

export interface WorkspacePools {
  open(storage: Storage): Session;
  close(): Promise<void>;
}

const statement = z.object({ sql: z.string(), params: z.array(z.unknown()).nullish() });

const { DATE, TIMESTAMP, TIMESTAMPTZ, BYTEA, JSON: JSON_TYPE, JSONB } = pg.types.builtins;
const parseInstant = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => unknown;
const types = new pg.TypeOverrides();
// The driver would read these two in the time zone of Braid's machine.
types.setTypeParser(DATE, String);
types.setTypeParser(TIMESTAMP, (text) => parseInstant(`${text}+00`));
types.setTypeParser(BYTEA, String);
// The driver would round the long numbers in these.
for (const type of [JSON_TYPE, JSONB]) types.setTypeParser(type, parseJson);

export function createWorkspacePools(access: Access): WorkspacePools {
  const pools = createRolePools(access, 'workspace roles', STATEMENT_MS, {
    max: CONNECTIONS_PER_WORKSPACE,
    idleTimeoutMillis: 10_000,
    types,
  });

  function terminate(client: pg.PoolClient, { name }: Storage): void {
    const sql = 'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid = $1 AND usename = $2';
    access.database.pool
      .query(sql, [(client as pg.PoolClient & { processID: number }).processID, name])
      .catch(() => undefined);
  }

  return {
    open(storage) {
      let connecting: Promise<pg.PoolClient> | undefined;
      let last: Promise<unknown> = Promise.resolve();
      const state = { unfinished: 0, isClosed: false };
      return {
        query(input) {
          const { sql, params } = parseInput(statement, input);
          const run = async (): ReturnType<Session['query']> => {
            const client = await (connecting ??= pools.connect(storage));
            if (state.isClosed) throw new BraidError('TIMEOUT', 'The request has ended.');
            return runBounded(client, sql, params ?? []);
          };
          state.unfinished++;
          return (last = last.then(run, run).finally(() => state.unfinished--));
        },
        close() {
          state.isClosed = true;
          const isBusy = state.unfinished > 0;
          const giveBack = async (client: pg.PoolClient): Promise<void> => {
            if (isBusy) terminate(client, storage);
            // Nothing that one request set may reach the next. It fails in a transaction, which closing rolls back.
            const isClean = !isBusy && (await client.query('DISCARD ALL').then(Boolean, () => false));
            pools.release(client, !isClean);
          };
          connecting?.then(giveBack).catch(() => undefined);
        },
      };
    },
    close: () => pools.close(),
  };
}

/** The driver holds a whole result, so the limit is kept on the socket. */
async function runBounded(
  client: pg.PoolClient,
  text: string,
  values: unknown[],
): ReturnType<Session['query']> {
  const socket = client.connection.stream as Socket;
  let received = 0;
  const count = ({ length }: Buffer): void => {
    if ((received += length) > MAX_RESULT_BYTES) socket.destroy();
  };
  socket.on('data', count);
  try {
    const result = await client.query<Record<string, unknown>>(text, values);
    // Several statements give a list of results.
    return [result].flat().at(-1) ?? result;
  } catch (error) {
    if (received > MAX_RESULT_BYTES)
      throw new BraidError('PAYLOAD_TOO_LARGE', "A query's result may take 32 MB. Add a LIMIT.");
    throw error instanceof pg.DatabaseError ? toSqlError(error) : new BraidError('SQL_ERROR', causeOf(error));
  } finally {
    socket.off('data', count);
  }
}
