import type { HttpServer } from '@braid/http';
import { openReplicas, type Platform, remoteEndpoint, type Replicas } from '@braid/service';
import { loadSecrets, type ServiceName, serviceNames, type Settings } from '@braid/settings';
import { checkPortIsFree, listen } from './listen.js';
import { openPlatform } from './platform.js';
import { runUntilSignal } from './run-until-signal.js';
import { loadService, loadServices } from './services.js';

type Part = ServiceName | 'gateway';
type UrlSetting = 'BRAID_URL' | `BRAID_${Uppercase<ServiceName>}_URL`;

const STOP_DELAY_SECONDS = 3;

function urlSettingOf(part: Part): UrlSetting {
  return part === 'gateway' ? 'BRAID_URL' : `BRAID_${part.toUpperCase() as Uppercase<ServiceName>}_URL`;
}

/** One part of a cluster. */
export function serve(part: Part, settings: Settings): Promise<never> {
  const peers: readonly Part[] = part === 'gateway' ? serviceNames : ['gateway'];
  const missing = ['BRAID_DATABASE_URL' as const, ...peers.map(urlSettingOf)].filter(
    (name) => !settings[name],
  );
  if (missing.length > 0) throw new Error(`"braid serve ${part}" needs ${missing.join(', ')}.`);

  return runUntilSignal(settings, async (host) => {
    await checkPortIsFree(settings);
    const secrets = loadSecrets(settings);
    const log = host.log.child({ service: part });
    const platform = await openPlatform(part, { ...host, log }, secrets, settings.BRAID_DATABASE_URL ?? '');

    const reach = (peer: Part): Replicas => {
      const replicas = openReplicas(settings[urlSettingOf(peer)] ?? []);
      host.onStop(() => replicas.close());
      return replicas;
    };
    const started =
      part === 'gateway'
        ? gateway(platform, secrets.adminKey, reach)
        : service(part, platform, reach('gateway'));
    // Event handlers use the service's stores, so the bus must stop before they close.
    const server = await started.finally(() => host.onStop(() => platform.bus.close()));
    console.log(`Braid ${part} is ready at ${await listen(server, host, STOP_DELAY_SECONDS)}`);
  });
}

async function gateway(
  platform: Omit<Platform, 'call' | 'gatewayUrl'>,
  adminKey: string,
  reach: (peer: Part) => Replicas,
): Promise<HttpServer> {
  const { startGateway } = await import('@braid/gateway');
  const services = (await loadServices()).map((each) => ({
    ...each.outline(),
    endpoint: remoteEndpoint(each.name, reach(each.name), platform.signer),
  }));
  return (await startGateway({ ...platform, adminKey, services })).server;
}

async function service(
  name: ServiceName,
  platform: Omit<Platform, 'call' | 'gatewayUrl'>,
  gateways: Replicas,
): Promise<HttpServer> {
  const { call } = remoteEndpoint('gateway', gateways, platform.signer);
  const gatewayUrl = (): Promise<string | undefined> => gateways.nextOrigin();
  const running = await (await loadService(name)).start({ ...platform, call, gatewayUrl });
  return running.server;
}
