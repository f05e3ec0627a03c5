import type { HttpServer, ServiceEndpoint } from '@braid/service';

export function serveHealth(
  server: HttpServer,
  services: { name: string; endpoint: ServiceEndpoint }[],
): void {
  server.get('/health', async (_request, reply) => {
    const states = await Promise.all(
      services.map(async ({ name, endpoint }) => [name, (await endpoint.isReady()) ? 'ok' : 'down'] as const),
    );
    const ready = states.every(([, state]) => state === 'ok');
    return reply.status(ready ? 200 : 503).send({
      status: ready ? 'ok' : 'unavailable',
      services: Object.fromEntries(states),
    });
  });
}
