import type { IncomingHttpHeaders } from 'node:http';
import { PRINCIPAL_HEADER } from '@braid/access';
import { FLOW_COOKIE_PREFIX, type HttpServer } from '@braid/service';
import type { Authenticate } from './authenticate.js';
import type { GatewayParts } from './gateway.js';
import { CREDENTIAL_HEADERS } from './identity/credentials.js';

function removeCredentials(headers: IncomingHttpHeaders): void {
  const flowCookies = headers.cookie?.split(/; */).filter((cookie) => cookie.startsWith(FLOW_COOKIE_PREFIX));
  for (const name of CREDENTIAL_HEADERS) Reflect.deleteProperty(headers, name);
  if (flowCookies?.length) headers.cookie = flowCookies.join('; ');
}

/** Hands each service's routes to it. Bodies stream through unread. */
export function proxyRestRoutes(
  server: HttpServer,
  { services, signer }: GatewayParts,
  authenticate: Authenticate,
): void {
  void server.register((proxy, _options, done) => {
    proxy.removeAllContentTypeParsers();
    proxy.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));

    for (const { routes, endpoint } of services) {
      for (const { method, url, entrance } of routes) {
        proxy.route({
          method,
          url,
          async handler(request, reply) {
            const { headers } = request.raw;
            if (entrance) removeCredentials(headers);
            const { project_id: project } = request.query as Record<string, unknown>;
            if (typeof project === 'string' && url.startsWith('/api/rest/'))
              headers['x-project-id'] ??= project;
            const caller = await authenticate(headers);
            headers[PRINCIPAL_HEADER] = await signer.sign(caller);
            headers['x-request-id'] = request.id;
            removeCredentials(headers);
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
