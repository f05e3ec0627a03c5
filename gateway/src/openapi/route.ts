import type { HttpServer } from '@braid/http';
import type { ServiceOutline } from '@braid/service';
import { describeRoutes } from './describe-routes.js';

export function serveOpenApi(server: HttpServer, services: ServiceOutline[]): void {
  let text: string | undefined;
  server.get('/openapi.json', (_request, reply) =>
    reply.type('application/json; charset=utf-8').send((text ??= JSON.stringify(describeRoutes(services)))),
  );
}
