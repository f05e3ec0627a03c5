import type { Logger } from 'pino';

export interface Loop {
  /** Runs the step now, or again as soon as it ends. */
  wake: () => void;
  /** Waits for a running step. */
  stop: () => Promise<void>;
}

/** Runs `step` every `intervalMs`, and at once whenever it answers that more is waiting. Errors are logged. */
export function repeat(
  { name, intervalMs, log }: { name: string; intervalMs: number; log: Logger },
  step: () => Promise<'more' | undefined>,
): Loop {
  const state = { stopped: false, woken: false, endPause: (): void => undefined };
  const shouldPause = (): boolean => !state.stopped && !state.woken;

  async function run(): Promise<void> {
    while (!state.stopped) {
      state.woken = false;
      const outcome = await step().catch((error: unknown) => {
        log.warn({ err: error }, `${name} failed and will run again`);
        state.woken = false;
      });
      if (outcome === 'more' || !shouldPause()) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, intervalMs);
        state.endPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }

  const finished = run();
  return {
    wake: () => {
      state.woken = true;
      state.endPause();
    },
    stop: () => {
      state.stopped = true;
      state.endPause();
      return finished;
    },
  };
}
