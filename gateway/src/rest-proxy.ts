import type { IncomingHttpHeaders } from 'node:http';
import { type ClientCaller, type PartnerCaller, PRINCIPAL_HEADER } from '@braid/access';
import { BraidError, toBraidError } from '@braid/errors';
import { FLOW_COOKIE_PREFIX, type HttpServer } from '@braid/http';
import type { FastifyReply } from 'fastify';
import type { Authenticate } from './authenticate.js';
import { CREDENTIAL_HEADERS } from './identity/credentials.js';
import { mayBeForged } from './identity/origin.js';
import type { Meter } from './partners/meter.js';
import type { GatewayParts } from './parts.js';

function removeCredentials(headers: IncomingHttpHeaders): void {
  const flowCookies = headers.cookie?.split(/; */).filter((cookie) => cookie.startsWith(FLOW_COOKIE_PREFIX));
  for (const name of CREDENTIAL_HEADERS) Reflect.deleteProperty(headers, name);
  if (flowCookies?.length) headers.cookie = flowCookies.join('; ');
}

async function visitorOf(headers: IncomingHttpHeaders, authenticate: Authenticate): Promise<ClientCaller> {
  if (mayBeForged(headers))
    throw new BraidError('FORBIDDEN', 'This form is not accepted from another origin.');
  return authenticate(headers).catch((error: unknown) => {
    if (toBraidError(error).status !== 401) throw error;
    removeCredentials(headers);
    return authenticate(headers);
  });
}

function count(
  meter: Meter,
  caller: PartnerCaller,
  endpointKey: string,
  { raw, request }: FastifyReply,
): void {
  const start = performance.now();
  const { provider, repoId: repositoryId } = request.params as Record<string, string | undefined>;
  raw.once('close', () =>
    meter.record(caller, performance.now() - start, {
      endpointKey,
      status: raw.statusCode,
      provider,
      repositoryId,
    }),
  );
  meter.admit(caller);
}

/** Hands each service's routes to it. Bodies stream through unread. */
export function proxyRestRoutes(
  server: HttpServer,
  { services, signer }: GatewayParts,
  authenticate: Authenticate,
  meter: Meter,
): void {
  void server.register((proxy, _options, done) => {
    proxy.removeAllContentTypeParsers();
    proxy.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));

    for (const { name, routes, endpoint } of services) {
      for (const { method, url, entrance, protocol, page } of routes) {
        proxy.route({
          method,
          url,
          async handler(request, reply) {
            const { headers } = request.raw;
            const { authorization } = headers;
            if (entrance ?? protocol) removeCredentials(headers);
            const { project_id: project } = request.query as Record<string, unknown>;
            if (typeof project === 'string' && url.startsWith('/api/rest/'))
              headers['x-project-id'] ??= project;
            const caller = await (page ? visitorOf(headers, authenticate) : authenticate(headers));
            if (caller.kind === 'partner') count(meter, caller, `${method} ${url}`, reply);
            headers[PRINCIPAL_HEADER] = await signer.sign(caller, `${name} requests`);
            headers['x-request-id'] = request.id;
            removeCredentials(headers);
            if (protocol && authorization) headers.authorization = authorization;
            try {
              await endpoint.forward(request.raw, reply.raw);
            } catch (error) {
              if (!reply.raw.headersSent) throw error;
              reply.raw.destroy();
            }
            reply.hijack();
          },
        });
      }
    }
    done();
  });
}
