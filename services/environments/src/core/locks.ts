import { createKeyedLimiter, type LockMode, openLockSession } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { Resources } from '../context.js';

export type Lock = ({ name: string } | { environmentId: string }) & {
  mode?: LockMode;
  waitMs?: number;
  busy?: string;
};

/**
 * For work that opens connections outside the pools, by project id. It comes before any lock, and never
 * inside another slot. One project cannot take every slot.
 */
export const withConnectionSlot = createKeyedLimiter({ each: 8, all: 12 });

/** Holds the locks, taken in the order given, while `work` runs. They die with the process. */
export async function withLocks<Result>(
  { database }: Resources,
  locks: Lock[],
  work: () => Promise<Result>,
): Promise<Result> {
  const session = await openLockSession(database);
  try {
    for (const lock of locks) {
      const name = 'name' in lock ? lock.name : `environment ${lock.environmentId}`;
      if (!(await session.acquire(name, lock)))
        throw new BraidError('ENVIRONMENT_LOCKED', lock.busy ?? `${name} is busy.`);
    }
    return await work();
  } finally {
    await session.close();
  }
}
