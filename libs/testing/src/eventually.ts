import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it no longer throws, and returns its result. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  limitMs = 30_000,
): Promise<Result> {
  const deadline = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}
