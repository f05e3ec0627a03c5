import type { HttpServer } from '@braid/http';

const EXPOSED = 'location, retry-after, x-request-id, x-braid-path, idempotent-replayed';

/** Lets pages of these origins call Braid with a token. Cookies are never allowed across origins. */
export function allowOrigins(server: HttpServer, origins: string[]): void {
  if (origins.length === 0) return;
  server.addHook('onRequest', ({ method, headers }, reply, done) => {
    // On the raw response, because a proxied reply bypasses Fastify's own headers.
    const { raw } = reply;
    raw.setHeader('vary', 'origin');
    const { origin } = headers;
    if (!origin || !(origins.includes('*') || origins.includes(origin))) return done();
    raw.setHeader('access-control-allow-origin', origin).setHeader('access-control-expose-headers', EXPOSED);
    if (method !== 'OPTIONS' || !headers['access-control-request-method']) return done();
    reply
      .status(204)
      .headers({
        'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
        'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
        'access-control-max-age': '600',
      })
      .send();
  });
}
