import { createKeyedLimiter, type Database, openLockSession } from '@braid/database';

/** Locks are always taken in this order, so that two holders cannot deadlock. */
type Kind = 'run' | 'dataset' | 'index';

export type WithLock = <Result>(kind: Kind, id: string, work: () => Promise<Result>) => Promise<Result>;

/** Each lock that is held takes a database connection. */
const LOCKS_OF_A_KIND = 12;

/** One at a time for each id, across processes. Those of one process queue here, and hold no connection meanwhile. */
export function createLocks(database: Database): WithLock {
  const limit = { all: LOCKS_OF_A_KIND };
  const queues = {
    run: createKeyedLimiter(limit),
    dataset: createKeyedLimiter(limit),
    index: createKeyedLimiter(limit),
  };
  return (kind, id, work) =>
    queues[kind](id, async () => {
      const session = await openLockSession(database);
      try {
        await session.acquire(`${kind} ${id}`, { waitMs: 0 });
        return await work();
      } finally {
        await session.close();
      }
    });
}
