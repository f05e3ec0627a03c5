import pLimit, { type LimitFunction } from 'p-limit';

type KeyedLimiter = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>;

/**
 * Limits concurrency to `each` calls for one key and `all` in total. Calls start in the order in which they come.
 * Work that waits for another call of the same limiter can deadlock.
 */
export function createKeyedLimiter({ each = 1, all = Infinity } = {}): KeyedLimiter {
  const ofAll = pLimit(all);
  const queues = new Map<string, { ofKey: LimitFunction; length: number }>();
  return async (key, work) => {
    const queue = queues.get(key) ?? { ofKey: pLimit(each), length: 0 };
    queues.set(key, queue);
    queue.length++;
    try {
      return await queue.ofKey(() => ofAll(work));
    } finally {
      if (--queue.length === 0) queues.delete(key);
    }
  };
}
