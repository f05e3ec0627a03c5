import { PRINCIPAL_HEADER } from '@braid/access';
import type { HttpServer } from '@braid/service';
import type { Authenticate } from './authenticate.js';
import type { GatewayParts } from './gateway.js';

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
      for (const { method, url } of routes) {
        proxy.route({
          method,
          url,
          async handler(request, reply) {
            const { headers } = request.raw;
            headers[PRINCIPAL_HEADER] = await signer.sign(await authenticate(headers));
            headers['x-request-id'] = request.id;
            delete headers.authorization;
            delete headers['x-admin-api-key'];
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
