import { type Database, repeat } from '@braid/database';
import type { BraidEvent, EventType } from './catalogue.js';
import type { Deliver } from './deliver.js';
import { reportEvents } from './metrics.js';
import { openTransport } from './open-transport.js';
import { type ConsumerState, createPulse, type Pulse, readConsumerStates } from './pulse.js';
import { startRelay } from './relay.js';
import { type Consumer, handleOrHold, retryNext } from './retries.js';
import { traced } from './trace-handling.js';
import { RETENTION_DAYS, type Stop } from './transport.js';

export const eventMigrations = new URL('../migrations/', import.meta.url);

const RETRY_DELAYS_MS = [1000, 5000, 30_000, 120_000];
const REPORT_MS = 5000;
const PARKED_RETENTION_DAYS = 90;

export interface Subscription<Type extends EventType> {
  /** Stored with the group's position, so it must not change between releases. */
  group: string;
  types: Type[];
  /** Gets each event at least once, so it must be idempotent. */
  handle: (events: BraidEvent<Type>[]) => Promise<void>;
}

export interface Bus {
  /** Durable: one process of the group handles each event, with retries. */
  subscribe<Type extends EventType>(subscription: Subscription<Type>): Promise<void>;
  /** For caches: every listening process hears each event that is sent while it runs. */
  listen<Type extends EventType>(types: Type[], hear: (event: BraidEvent<Type>) => void): Promise<void>;
  /** Of the installation's groups, and as `listeners` the worst of this process's own. */
  health(): Promise<Record<string, ConsumerState>>;
  close(): Promise<void>;
}

export interface BusOptions {
  /** Without brokers, events travel through PostgreSQL. */
  kafkaBrokers?: string[];
  retryDelaysMs?: number[];
  /** How often each consumer says how it is doing. */
  reportMs?: number;
}

export async function openBus(database: Database, options: BusOptions): Promise<Bus> {
  const { kafkaBrokers, retryDelaysMs = RETRY_DELAYS_MS, reportMs = REPORT_MS } = options;
  const { log } = database;
  const transport = await openTransport(database, kafkaBrokers);
  reportEvents(database, transport);
  const retention = repeat({ name: 'Event retention', intervalMs: 3_600_000, log }, () =>
    removeExpired(database),
  );
  const stops: Stop[] = [startRelay(database, transport), retention.stop];
  const listeners: Pulse[] = [];

  return {
    async subscribe({ group, types, handle }) {
      const deliver = traced(group, kafkaBrokers ? 'kafka' : 'postgresql', handle as Deliver);
      // The transport passes on only these types, but a restore holds whatever a group had yet to read.
      const handleWanted: Deliver = async (events) => {
        const wanted = events.filter(({ type }) => (types as EventType[]).includes(type));
        if (wanted.length > 0) await deliver(wanted);
      };
      const consumer: Consumer = { database, group, retryDelaysMs, handle: handleWanted };
      const pulse = createPulse(reportMs);
      const handleAll = pulse.around((events) => handleOrHold(consumer, events));
      stops.push(await transport.consume(group, types, handleAll, pulse));
      await pulse.report(database, group);
      stops.push(
        repeat({ name: `The report of ${group}`, intervalMs: reportMs, log }, () =>
          pulse.report(database, group),
        ).stop,
      );
      stops.push(
        repeat({ name: `Retries of ${group}`, intervalMs: 500, log }, () => retryNext(consumer)).stop,
      );
    },
    async listen(types, hear) {
      const deliver: Deliver = (events) => {
        events.forEach(hear as (event: BraidEvent) => void);
        return Promise.resolve();
      };
      const pulse = createPulse(reportMs);
      listeners.push(pulse);
      stops.push(await transport.tail(types, pulse.around(deliver), pulse));
    },
    async health() {
      const states = listeners.map((pulse) => pulse.state());
      const worst = (['dead', 'behind', 'ok'] as const).find((state) => states.includes(state));
      return { ...(await readConsumerStates(database)), ...(worst && { listeners: worst }) };
    },
    async close() {
      await Promise.all(stops.map((stop) => stop()));
      await transport.close();
    },
  };
}

async function removeExpired({ pool }: Database): Promise<undefined> {
  await pool.query(`
    DELETE FROM events.log WHERE logged_at < now() - interval '${RETENTION_DAYS} days';
    DELETE FROM events.oversized WHERE logged_at < now() - interval '${RETENTION_DAYS + 1} days';
    DELETE FROM events.held WHERE parked_at < now() - interval '${PARKED_RETENTION_DAYS} days'`);
}
