import type { Logger } from 'pino';

/** Collects what must be stopped, and stops it in reverse order of starting. */
export interface Lifetime {
  onStop: (stop: () => unknown) => void;
  stop: () => Promise<void>;
}

export function newLifetime(log: Logger): Lifetime {
  const stops: (() => unknown)[] = [];
  return {
    onStop: (stop) => void stops.push(stop),
    async stop() {
      for (let stop = stops.pop(); stop; stop = stops.pop()) {
        try {
          await stop();
        } catch (error) {
          log.error({ err: error }, 'A part of Braid did not stop cleanly');
        }
      }
    },
  };
}
