import { hash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@braid/database';
import { BraidError } from '@braid/errors';
import { METRICS_CONTENT_TYPE, readMetrics } from '@braid/telemetry';
import type { HttpServer } from './http-server.js';

const DATABASE_LIMIT_MS = 1500;

/** What an orchestrator and Prometheus may ask of a process. */
export interface Monitoring {
  isStopping(): boolean;
  metricsKeys: string[];
}

export function answersInTime({ pool }: Database): Promise<boolean> {
  const answered = pool.query('SELECT').then(Boolean, () => false);
  return Promise.race([answered, sleep(DATABASE_LIMIT_MS, false, { ref: false })]);
}

/** Readiness leaves the other services out: a gateway with one of them down still serves the rest. */
export function serveMonitoring(
  server: HttpServer,
  { database, monitoring }: { database: Database; monitoring: Monitoring },
): void {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  const accepted = monitoring.metricsKeys.map((key) => digest(`Bearer ${key}`));

  server.get('/health/live', () => ({ status: 'ok' }));
  server.get('/health/ready', async (_request, reply) => {
    if (monitoring.isStopping()) return reply.status(503).send({ status: 'stopping' });
    return (await answersInTime(database))
      ? { status: 'ok' }
      : reply.status(503).send({ status: 'unavailable' });
  });
  server.get('/metrics', async ({ headers }, reply) => {
    const given = digest(headers.authorization ?? '');
    if (!accepted.some((key) => timingSafeEqual(key, given)))
      throw new BraidError('UNAUTHENTICATED', 'Send BRAID_METRICS_KEY, or the admin key, as a Bearer token.');
    return reply.type(METRICS_CONTENT_TYPE).send(await readMetrics());
  });
}
