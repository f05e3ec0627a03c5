import { randomUUID } from 'node:crypto';
import { BraidError, renderRestError, toBraidError } from '@braid/errors';
import { markNumbers, reviveExactNumber, withSafeDoubles } from '@braid/json';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Logger } from 'pino';

export type HttpServer = FastifyInstance;

const MAX_BODY_BYTES = 16 * 1024 * 1024;
const MAX_HEADER_BYTES = 128 * 1024;
const DRAIN_LIMIT_MS = 30_000;
const REQUEST_ID = /^[\w.:-]{1,128}$/;

/** A route's `config`, when the numbers in its JSON body are to keep every digit. */
export const EXACT_NUMBERS = { exactNumbers: true };

/** A Fastify server with Braid's request ids and error shapes. */
export function createHttpServer(log: Logger): HttpServer {
  const server = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    // A member's principal lists their teams and grants, and can outgrow Node's 16 KB.
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    routerOptions: { maxParamLength: 1024 },
    genReqId: ({ headers }) => {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    },
  });

  server.addHook('onRequest', (request, reply, done) => {
    reply.raw.setHeader('x-request-id', request.id);
    done();
  });

  // Many clients label every request as JSON, even a DELETE that has no body.
  const parseSafely = server.getDefaultJsonParser('error', 'error');
  const jsonTypes = ['application/json', 'application/merge-patch+json', 'application/json-patch+json'];
  server.addContentTypeParser<string>(jsonTypes, { parseAs: 'string' }, (request, body, done) => {
    if (body === '') return done(null, undefined);
    void parseSafely(request, body, (error, parsed: unknown) => {
      const marked = error ? body : markNumbers(body);
      if (marked === body) done(error, parsed);
      else parseMarked(marked, 'exactNumbers' in request.routeOptions.config, done);
    });
  });

  // The route streams it from `request.raw`.
  server.addContentTypeParser('multipart/form-data', (_request, _body, done) => done(null));

  server.setNotFoundHandler(({ method, url }) => {
    throw new BraidError('NOT_FOUND', `There is no route ${method} ${url.replace(/\?.*/, '')}.`);
  });

  server.setErrorHandler((thrown, request, reply) => {
    const error = toBraidError(thrown);
    if (error.code === 'INTERNAL_SERVER_ERROR')
      log.error({ err: thrown, requestId: request.id }, 'A request failed');
    // Closed at once, the connection would break under a client that is still sending, and hide the refusal.
    if (error.status === 413) reply.removeHeader('connection');
    if (error.status === 401) reply.header('www-authenticate', 'Bearer');
    if (typeof error.details.retryAfter === 'number') reply.header('retry-after', error.details.retryAfter);
    const { status, contentType, body } = renderRestError(error, request.url, request.id);
    return reply.status(status).type(contentType).send(body);
  });

  return server;
}

function parseMarked(
  text: string,
  isExact: boolean,
  done: (error: Error | null, body?: unknown) => void,
): void {
  let body: unknown;
  try {
    body = JSON.parse(text.trimStart(), reviveExactNumber);
    if (!isExact) body = withSafeDoubles(body);
  } catch (cause) {
    // The text is valid JSON, so only the stack can have run out.
    return done(new BraidError('COMPLEXITY_LIMIT', 'The body is past the depth limit.', {}, { cause }));
  }
  done(null, body);
}

/** Stops accepting requests, and waits for those under way. */
export async function drain(server: HttpServer): Promise<void> {
  // Node closes only the connections that are idle at the start, not those that finish later.
  const sweep = setInterval(() => server.server.closeIdleConnections(), 50);
  const limit = setTimeout(() => server.server.closeAllConnections(), DRAIN_LIMIT_MS);
  try {
    await server.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(limit);
  }
}
