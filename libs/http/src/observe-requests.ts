import type { Settings } from '@braid/settings';
import { isTracing, latency, startSpan } from '@braid/telemetry';
import type { FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import type { HttpServer } from './http-server.js';

const SLOW_MS = 5000;
const MONITORING = /^\/(health|metrics)/;

const durations = latency('braid_http_request_duration_seconds', 'Time to the end of the reply.', [
  'service',
  'method',
  'route',
  'status',
]);

/** The pattern, never the path, which can hold a token and has no end of values. */
const routeOf = (request: FastifyRequest): string => request.routeOptions.url ?? 'unknown';

/** Measures every request, logs those that fail or are slow, and traces them if tracing is on. */
export function observeRequests(
  server: HttpServer,
  service: string,
  { log, settings }: { log: Logger; settings: Settings },
): void {
  server.addHook('onResponse', (request, { statusCode: status, elapsedTime: ms }, done) => {
    const route = routeOf(request);
    const method = route === 'unknown' ? route : request.method;
    durations.observe({ service, method, route, status: `${Math.floor(status / 100)}xx` }, ms / 1000);
    if ((settings.BRAID_LOG_REQUESTS || status >= 500 || ms > SLOW_MS) && !MONITORING.test(route))
      log.info(
        { requestId: request.id, method, route, status, ms: Math.round(ms) },
        'A request was answered',
      );
    done();
  });
  if (isTracing()) traceRequests(server);
}

function traceRequests(server: HttpServer): void {
  server.addHook('onRequest', (request, { raw: response }, done) => {
    const route = routeOf(request);
    const parent = request.headers.traceparent?.toString();
    // Polling would bury the traces that matter.
    if (MONITORING.test(route) || (route.startsWith('/internal/') && !parent)) return done();
    const span = startSpan(`${request.method} ${route}`, {
      kind: 'server',
      parent,
      attributes: {
        'http.request.method': request.method,
        'http.route': route,
        'braid.request_id': request.id,
      },
    });
    if (!span) return done();
    // The gateway passes these headers on with a REST request.
    request.headers.traceparent = span.traceparent;
    response.once('close', () =>
      span.end({
        failed: response.statusCode >= 500,
        attributes: { 'http.response.status_code': response.statusCode },
      }),
    );
    span.run(done);
  });
}
