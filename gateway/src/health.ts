import { setTimeout as sleep } from 'node:timers/promises';
import type { ConsumerState } from '@braid/events';
import type { HttpServer } from '@braid/http';
import { type GitHostName, gitHostNames } from '@braid/settings';
import type { GatewayParts } from './parts.js';

const CONSUMERS_LIMIT_MS = 2000;

export function serveHealth(server: HttpServer, { services, settings, bus }: GatewayParts): void {
  const providers = gitHostNames.filter(
    (name) => settings[`BRAID_${name.toUpperCase() as Uppercase<GitHostName>}_CLIENT_ID`],
  );
  const flags = {
    enforcePlatformAuth: settings.ENFORCE_PLATFORM_AUTH,
    developerSignup: settings.BRAID_DEVELOPER_SIGNUP,
  };
  server.get('/health', async (_request, reply) => {
    // Without the database they cannot be known, and every service is down.
    const asked = Promise.race([
      bus.health().catch(() => ({})),
      sleep(CONSUMERS_LIMIT_MS, {}, { ref: false }),
    ]);
    const states = await Promise.all(
      services.map(async ({ name, endpoint }) => [name, (await endpoint.isReady()) ? 'ok' : 'down'] as const),
    );
    const consumers = await asked;
    const isAny = (state: ConsumerState): boolean => Object.values(consumers).includes(state);
    const ready = states.every(([, state]) => state === 'ok') && !isAny('dead');
    return reply.status(ready ? 200 : 503).send({
      status: ready ? (isAny('behind') ? 'degraded' : 'ok') : 'unavailable',
      services: Object.fromEntries(states),
      consumers,
      providers,
      flags,
    });
  });
}
