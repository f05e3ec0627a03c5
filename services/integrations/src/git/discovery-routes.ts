import { type Caller, requireClient, scopeCatalogue } from '@braid/access';
import type { Route } from '@braid/http';
import type { IntegrationsContext, Resources } from '../context.js';
import { currentFirewall } from './firewall/settings.js';
import type { GitHost } from './git-host.js';
import { gitHosts } from './hosts/index.js';
import { hasOAuth } from './integration.js';
import { collections } from './read-collection.js';

export const originOf = (caller: Caller): string => requireClient(caller).origin ?? '';
export const callbackUrlOf = (caller: Caller, { name }: GitHost): string =>
  `${originOf(caller)}/v1/auth/${name}/callback`;

export function listProviders({
  settings,
}: IntegrationsContext): { id: string; name: string; enabled: boolean; unsupported: string[] }[] {
  return gitHosts.map((host) => ({
    id: host.name,
    name: host.label,
    enabled: hasOAuth(settings, host),
    unsupported: Object.keys(collections).filter((name) => !(name in host.collections)),
  }));
}

const open = (
  url: string,
  answer: (context: IntegrationsContext) => Promise<object> | object,
): Route<Resources> => ({
  method: 'GET',
  url,
  entrance: true,
  handle: async (context) => answer(context),
});

export const discoveryRoutes: Route<Resources>[] = [
  open('/v1/providers', (context) => ({ providers: listProviders(context) })),
  open('/v1/auth/callback-urls', ({ caller }) => ({
    callbackUrls: Object.fromEntries(gitHosts.map((host) => [host.name, callbackUrlOf(caller, host)])),
  })),
  open('/v1/platform/capabilities', async (context) => ({
    permissions: scopeCatalogue,
    oauth: {
      authorizeUrl: `${originOf(context.caller)}/oauth/authorize`,
      tokenUrl: `${originOf(context.caller)}/oauth/token`,
    },
    firewall: { enabled: (await currentFirewall(context)).enabled, blocksFiles: true, hashesSecrets: true },
  })),
];
