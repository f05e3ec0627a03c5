import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { drain, type HttpServer } from '@braid/http';
import type { Settings } from '@braid/settings';
import { addressOf } from '../client/address.js';
import { probePort } from '../system/ports.js';
import type { Host } from './run-until-signal.js';

function explain(error: unknown, { BRAID_HOST, BRAID_PORT }: Settings): never {
  const { code, message } = error as NodeJS.ErrnoException;
  throw new Error(
    code === 'EADDRINUSE'
      ? `Port ${BRAID_PORT} on ${BRAID_HOST} is already in use. Stop what is using it, or set BRAID_PORT.`
      : `Cannot listen on port ${BRAID_PORT} of ${BRAID_HOST}: ${message}. Check BRAID_PORT and BRAID_HOST.`,
    { cause: error },
  );
}

/** Fails before the slow steps, not after them. */
export async function checkPortIsFree(settings: Settings): Promise<void> {
  await probePort(settings.BRAID_PORT, settings.BRAID_HOST).catch((error: unknown) =>
    explain(error, settings),
  );
}

/**
 * Returns the address that the server is reached at. When it is to stop, it first serves on for a while, so that
 * those who send it requests can see that it is no longer ready.
 */
export async function listen(
  server: HttpServer,
  { settings, onStop }: Host,
  usualDelaySeconds = 0,
): Promise<string> {
  await server
    .listen({ port: settings.BRAID_PORT, host: settings.BRAID_HOST })
    .catch((error: unknown) => explain(error, settings));
  onStop(() =>
    sleep((settings.BRAID_STOP_DELAY_SECONDS ?? usualDelaySeconds) * 1000).then(() => drain(server)),
  );
  return addressOf(settings.BRAID_HOST, (server.server.address() as AddressInfo).port);
}
