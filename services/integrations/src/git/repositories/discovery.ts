import { scopeCatalogue } from '@braid/access';
import { anyone } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { gitHosts } from '../../git-hosts/adapters/index.js';
import { Provider } from '../../git-hosts/contract/shapes.js';
import { hasOAuth } from '../../git-hosts/integration.js';
import { callbackUrlOf, originOf } from '../addresses.js';
import { currentFirewall } from '../firewall/settings.js';
import { collections } from './read-collection.js';

export const listProviders = useCase({
  description: 'The git hosts, with whether each is set up for OAuth and what it lacks.',
  allow: anyone,
  input: z.object({}),
  output: z.object({
    providers: z.array(
      z.object({ id: Provider, name: z.string(), enabled: z.boolean(), unsupported: z.array(z.string()) }),
    ),
  }),
  run: ({ settings }) =>
    Promise.resolve({
      providers: gitHosts.map((host) => ({
        id: host.name,
        name: host.label,
        enabled: hasOAuth(settings, host),
        unsupported: Object.keys(collections).filter((name) => !(name in host.collections)),
      })),
    }),
});

export const listCallbackUrls = useCase({
  description: 'The redirect address to register with each git host.',
  allow: anyone,
  input: z.object({}),
  output: z.object({ callbackUrls: z.record(z.string(), z.string()) }),
  run: ({ caller }) =>
    Promise.resolve({
      callbackUrls: Object.fromEntries(gitHosts.map((host) => [host.name, callbackUrlOf(caller, host)])),
    }),
});

export const describeCapabilities = useCase({
  description: "The permissions that a partner can ask for, OAuth's addresses, and the firewall's state.",
  allow: anyone,
  input: z.object({}),
  output: z.object({
    permissions: z.array(z.object({ name: z.string(), label: z.string(), description: z.string() })),
    oauth: z.object({ authorizeUrl: z.string(), tokenUrl: z.string() }),
    firewall: z.object({ enabled: z.boolean(), blocksFiles: z.boolean(), hashesSecrets: z.boolean() }),
  }),
  async run(context) {
    const origin = originOf(context.caller);
    return {
      permissions: scopeCatalogue,
      oauth: { authorizeUrl: `${origin}/oauth/authorize`, tokenUrl: `${origin}/oauth/token` },
      firewall: { enabled: (await currentFirewall(context)).enabled, blocksFiles: true, hashesSecrets: true },
    };
  },
});
