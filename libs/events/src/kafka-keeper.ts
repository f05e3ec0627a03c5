import { repeat } from '@braid/database';
import type { Consumer } from 'kafkajs';
import type { Logger } from 'pino';
import type { Pulse } from './pulse.js';
import type { Stop } from './transport.js';

/** Longer than a rebalance may take, during which a sound member is silent too. */
const HUNG_MS = 120_000;

/** Runs a member of the group, and replaces it whenever it crashes or hangs. Only the first start may throw. */
export async function keepRunning(
  { group, pulse, log }: { group: string; pulse: Pulse; log: Logger },
  create: (group: string) => Consumer,
  run: (consumer: Consumer) => Promise<void>,
): Promise<Stop> {
  let current: Consumer | undefined;
  let startedAt = 0;

  async function start(): Promise<void> {
    const consumer = create(group);
    [current, startedAt] = [consumer, Date.now()];
    consumer.on('consumer.fetch', pulse.beat);
    consumer.on('consumer.crash', ({ payload }) => {
      log.warn({ err: payload.error }, `Consumer ${group} failed and will start again`);
      if (current === consumer) current = undefined;
    });
    await run(consumer).catch((error: unknown) => {
      abandon();
      throw error;
    });
  }

  /** Not waited for, since one that hangs may hang in this too. */
  function abandon(): void {
    current?.disconnect().catch(() => undefined);
    current = undefined;
  }

  await start();
  const keeper = repeat({ name: `Starting consumer ${group}`, intervalMs: 1000, log }, async () => {
    if (Math.min(pulse.silentMs(), Date.now() - startedAt) > HUNG_MS) abandon();
    if (!current) await start();
    return undefined;
  });
  return async () => {
    await keeper.stop();
    await current?.disconnect();
  };
}
