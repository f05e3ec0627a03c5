import { type PartnerCaller, SYSTEM } from '@braid/access';
import type { Call, Usage } from '@braid/calls';
import { repeat } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { GatewayParts } from '../parts.js';

const REPORT_EVERY_MS = 1000;
const WINDOW_MS = 60_000;
const REPORT_SIZE = 5000;
/** While auth is down, usage past this is not kept. */
const MAX_WAITING = 100_000;

export type Use = Pick<Usage, 'endpointKey' | 'status' | 'operationHash' | 'provider' | 'repositoryId'>;

/** Counts partners' requests in memory and reports them each second, so that none waits for a write. */
export interface Meter {
  /** Throws past the client's rate limit. */
  admit(caller: PartnerCaller): void;
  record(caller: PartnerCaller, durationMs: number, use: Use): void;
}

interface Window {
  /** On every gateway, as far as this one knows. */
  count: number;
  unreported: number;
  endsAt: number;
}

export function startMeter({ log, onStop }: GatewayParts, call: Call): Meter {
  const windows = new Map<string, Window>();
  const waiting: Usage[] = [];

  async function report(): Promise<'more' | undefined> {
    const admitted: Record<string, number> = {};
    for (const [clientId, window] of windows) {
      if (window.endsAt <= Date.now()) windows.delete(clientId);
      else if (window.unreported > 0) [admitted[clientId], window.unreported] = [window.unreported, 0];
    }
    const usage = waiting.slice(0, REPORT_SIZE);
    if (usage.length === 0 && Object.keys(admitted).length === 0) return undefined;

    const totals = await call(SYSTEM, 'auth.recordUsage', { usage, admitted });
    waiting.splice(0, usage.length);
    for (const { clientId, count, remainingMs } of totals) {
      const window = windows.get(clientId);
      if (window)
        Object.assign(window, { count: count + window.unreported, endsAt: Date.now() + remainingMs });
    }
    return waiting.length >= REPORT_SIZE ? 'more' : undefined;
  }

  const loop = repeat({ name: 'Reporting usage', intervalMs: REPORT_EVERY_MS, log }, report);
  onStop(async () => {
    await loop.stop();
    await report().catch(() => log.warn(`The usage of ${waiting.length} requests could not be reported`));
  });

  return {
    admit({ client: { id, requestsPerMinute: limit } }) {
      if (limit === null) return;
      const now = Date.now();
      let window = windows.get(id);
      if (!window || window.endsAt <= now)
        windows.set(id, (window = { count: 0, unreported: 0, endsAt: now + WINDOW_MS }));
      if (window.count >= limit) {
        const retryAfter = Math.ceil((window.endsAt - now) / 1000);
        const message = `Too many requests: the client's limit is ${limit} a minute. Try again in ${retryAfter} s.`;
        throw new BraidError('RATE_LIMIT_EXCEEDED', message, { retryAfter });
      }
      window.count++;
      window.unreported++;
    },
    record({ client, environment }, durationMs, use) {
      if (waiting.length < MAX_WAITING)
        waiting.push({ clientId: client.id, environment, time: Date.now(), durationMs, ...use });
    },
  };
}
