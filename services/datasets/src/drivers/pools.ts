import { setMaxListeners } from 'node:events';
import { BraidError, causeOf } from '@braid/errors';
import type { Platform } from '@braid/service';
import { LRUCache } from 'lru-cache';
import { Pool } from 'tarn';
import type { Dialect, Driver, Session, Target } from './driver.js';

export interface Limits {
  timeoutMs: number;
  /** Aborted when the caller has gone. */
  signal?: AbortSignal;
}

export interface Pools {
  withSession<Result>(
    id: string,
    dialect: Dialect,
    target: Target,
    limits: Limits,
    work: (session: Session) => Promise<Result>,
  ): Promise<Result>;
}

const SESSIONS_PER_DATASOURCE = 5;
const MAX_WAITING = 200;
const OPEN_POOLS = 100;
const IDLE_MS = 10_000;

export async function loadDriver(dialect: Dialect): Promise<Driver> {
  return (dialect === 'mysql' ? await import('./mysql.js') : await import('./postgres.js')).driver;
}

export function createPools({ onStop }: Platform): Pools {
  // Destroying a pool waits for the sessions that are in use.
  const pools = new LRUCache<string, { pool: Pool<Session>; version: string }>({
    max: OPEN_POOLS,
    dispose: ({ pool }) => void pool.destroy(),
  });
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  onStop(async () => {
    stopping.abort();
    await Promise.all([...pools.values()].map(({ pool }) => pool.destroy()));
  });

  function poolOf(id: string, driver: Driver, target: Target): Pool<Session> {
    // A name with several addresses keeps its pool.
    const version = JSON.stringify({ ...target, host: undefined });
    const known = pools.get(id);
    if (
      known?.version === version &&
      known.pool.numUsed() + known.pool.numFree() + known.pool.numPendingAcquires() > 0
    )
      return known.pool;
    const pool = new Pool<Session>({
      create: () => driver.connect(target),
      validate: (session) => session.isOpen(),
      destroy: (session) => session.close(),
      min: 0,
      max: SESSIONS_PER_DATASOURCE,
      idleTimeoutMillis: IDLE_MS,
      acquireTimeoutMillis: 2 ** 31 - 1,
      propagateCreateError: true,
    });
    pools.set(id, { pool, version });
    return pool;
  }

  return {
    async withSession(id, dialect, target, { timeoutMs, signal }, work) {
      const driver = await loadDriver(dialect);
      const pool = poolOf(id, driver, target);
      if (pool.numPendingAcquires() >= MAX_WAITING)
        throw new BraidError('UNAVAILABLE', 'Too many queries are waiting for this datasource.');

      const request = pool.acquire();
      let stop: (reason: BraidError) => void = () => undefined;
      const stopped = new Promise<never>((_resolve, reject) => (stop = reject));
      const timeout = `The query ran past its limit of ${timeoutMs} ms, and was stopped.`;
      const timer = setTimeout(() => stop(new BraidError('TIMEOUT', timeout)), timeoutMs);
      const cancel = (): void =>
        stop(new BraidError('BAD_REQUEST', 'The query was stopped, because its caller or Braid went away.'));
      const signals = [stopping.signal, signal];
      for (const each of signals) each?.addEventListener('abort', cancel);
      if (signal?.aborted) cancel();

      const state: { session?: Session; isWorking?: boolean } = {};
      try {
        state.session = await Promise.race([stopped, request.promise]);
        state.isWorking = true;
        return await Promise.race([stopped, work(state.session).finally(() => (state.isWorking = false))]);
      } catch (error) {
        const explained = state.session ? driver.explain(error) : error;
        if (explained instanceof BraidError) throw explained;
        throw new BraidError(
          'UPSTREAM_FAILED',
          `The datasource failed: ${causeOf(error)}`,
          {},
          { cause: error },
        );
      } finally {
        clearTimeout(timer);
        for (const each of signals) each?.removeEventListener('abort', cancel);
        if (!state.session) request.abort();
        request.promise
          .then((session) => recycle(session, state.isWorking).then(() => pool.release(session)))
          .catch(() => undefined);
      }
    },
  };
}

async function recycle(session: Session, isWorking?: boolean): Promise<void> {
  const timer = setTimeout(() => void session.close(), IDLE_MS);
  if (isWorking)
    await session.kill().then(
      () => session.close(),
      () => session.close(),
    );
  else if (session.isOpen()) await session.reset().catch(() => session.close());
  clearTimeout(timer);
}
