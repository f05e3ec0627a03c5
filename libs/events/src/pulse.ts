import type { Database } from '@braid/database';
import type { Deliver } from './deliver.js';

/** `dead`: no member has reached the bus lately. `behind`: one is handling events that are over a minute old. */
export type ConsumerState = 'ok' | 'behind' | 'dead';

const FAR_BEHIND_MS = 60_000;
/** In reports. A rebalance, or a member that starts again, takes fewer. */
const DEAD_AFTER = 6;
const BEHIND_FOR = 3;

/** How one consumer in this process is doing. */
export interface Pulse {
  /** For the transport to call whenever it has looked for events, also when there were none. */
  beat: () => void;
  /** Counts the consumer as alive while `deliver` runs, and notes how old its events are. */
  around(deliver: Deliver): Deliver;
  silentMs(): number;
  state(): ConsumerState;
  /** Tells the other processes, through the database. */
  report(database: Database, group: string): Promise<undefined>;
}

export function createPulse(reportMs: number): Pulse {
  let [beatAt, wasBehindAt] = [Date.now(), -Infinity];
  /** When the oldest event of the batch in hand happened. */
  let inHand: number | undefined;
  const beat = (): void => void (beatAt = Date.now());
  const silentMs = (): number => (inHand === undefined ? Date.now() - beatAt : 0);
  function isBehind(): boolean {
    if (inHand !== undefined && Date.now() - inHand > FAR_BEHIND_MS) wasBehindAt = Date.now();
    return Date.now() - wasBehindAt <= reportMs;
  }

  return {
    beat,
    silentMs,
    around: (deliver) => async (events) => {
      inHand = Math.min(...events.map(({ time }) => Date.parse(time)));
      try {
        await deliver(events);
        beat();
      } finally {
        isBehind();
        inHand = undefined;
      }
    },
    state: () => (silentMs() > reportMs * DEAD_AFTER ? 'dead' : isBehind() ? 'behind' : 'ok'),
    async report({ pool }, group) {
      await pool.query(
        `INSERT INTO events.consumers AS known
         VALUES ($1, now() + $2::float * interval '1 ms', now() + $3::float * interval '1 ms')
         ON CONFLICT (consumer_group) DO UPDATE SET
           alive_until = greatest(known.alive_until, excluded.alive_until),
           behind_until = greatest(known.behind_until, excluded.behind_until)`,
        [group, reportMs * DEAD_AFTER - silentMs(), isBehind() ? reportMs * BEHIND_FOR : null],
      );
    },
  };
}

/** Each group of the installation, and the relay, which is behind while an event waits too long in the outbox. */
export async function readConsumerStates({ pool }: Database): Promise<Record<string, ConsumerState>> {
  const { rows } = await pool.query<{ name: string; state: ConsumerState }>(`
    SELECT consumer_group AS name,
      CASE WHEN alive_until < now() THEN 'dead' WHEN behind_until > now() THEN 'behind' ELSE 'ok' END AS state
    FROM events.consumers
    UNION ALL
    SELECT 'relay', CASE WHEN (SELECT time FROM events.outbox ORDER BY position LIMIT 1)
      < now() - interval '${FAR_BEHIND_MS} ms' THEN 'behind' ELSE 'ok' END
    ORDER BY name`);
  return Object.fromEntries(rows.map(({ name, state }) => [name, state]));
}
