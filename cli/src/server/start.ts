import { SYSTEM } from '@braid/access';
import { routeCalls } from '@braid/calls';
import { type GatewayParts, startGateway } from '@braid/gateway';
import type { ServiceEndpoint } from '@braid/service';
import { loadSecrets, type Secrets, secretsFile, type Settings } from '@braid/settings';
import { startEmbeddedPostgres } from '../postgres/embedded-postgres.js';
import { lockDataFolder } from './data-folder-lock.js';
import { checkPortIsFree, listen } from './listen.js';
import { openPlatform } from './platform.js';
import { type Host, runUntilSignal } from './run-until-signal.js';
import { loadServices } from './services.js';

/** Everything in one process, with the subgraphs called directly. */
export function start(settings: Settings): Promise<never> {
  return runUntilSignal(settings, async (host) => {
    host.onStop(await lockDataFolder(settings.BRAID_DATA_DIR));
    await checkPortIsFree(settings);
    const secrets = loadSecrets(settings);
    const databaseUrl = settings.BRAID_DATABASE_URL ?? (await startPostgres(host, secrets));

    console.log('Migrating and starting the services...');
    const endpoints = new Map<string, Pick<ServiceEndpoint, 'call'>>();
    const listening: { address?: string } = {};
    const platform = {
      ...(await openPlatform('all', host, secrets, databaseUrl)),
      call: routeCalls(endpoints),
      gatewayUrl: () => Promise.resolve(listening.address),
    };
    const services: GatewayParts['services'] = [];
    try {
      for (const service of await loadServices()) {
        const endpoint = await service.start({ ...platform, log: host.log.child({ service: service.name }) });
        endpoints.set(service.name, endpoint);
        services.push({ ...service.outline(), endpoint });
      }
    } finally {
      // Event handlers use the services' stores, so the bus must stop before they close.
      host.onStop(() => platform.bus.close());
    }

    console.log('Composing the graph...');
    const gateway = await startGateway({ ...platform, adminKey: secrets.adminKey, services });
    endpoints.set('gateway', gateway);
    listening.address = await listen(gateway.server, host);
    const invitation = await platform.call(SYSTEM, 'auth.inviteFirstAdmin', {});
    console.log(welcome(listening.address, settings, secrets, invitation));
  });
}

async function startPostgres({ settings, onStop, fail }: Host, secrets: Secrets): Promise<string> {
  console.log('Starting PostgreSQL...');
  const postgres = await startEmbeddedPostgres(settings.BRAID_DATA_DIR, secrets.databasePassword, fail);
  onStop(postgres.stop);
  return postgres.url;
}

function welcome(
  address: string,
  settings: Settings,
  { adminKey }: Secrets,
  invitation: string | null,
): string {
  // A key that is printed to a pipe would end up in a log file.
  const generatedKey = process.stdout.isTTY ? adminKey : `"adminKey" in ${secretsFile(settings)}`;
  return `
Braid is ready at ${address}

  Console    ${address}${invitation ? `/first-run#${invitation}\n             This link makes the first admin. It works once, within an hour.` : ''}
  GraphQL    ${address}/graphql
  Sign in    to the API with the admin key, as "Authorization: Bearer <key>"
  Admin key  ${settings.BRAID_ADMIN_KEY ? 'the one in BRAID_ADMIN_KEY' : generatedKey}
  Data       ${settings.BRAID_DATA_DIR}

Press Ctrl-C to stop.`;
}
