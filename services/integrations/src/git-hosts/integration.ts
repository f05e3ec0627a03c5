import type { GitHostName, Settings } from '@braid/settings';
import type { Resources } from '../context.js';
import type { Integration } from '../generated/client.js';
import type { GitHost } from './contract/git-host.js';

const settingOf = (
  settings: Settings,
  { name }: GitHost,
  what: 'API_URL' | 'URL' | 'CLIENT_ID' | 'CLIENT_SECRET',
): string | undefined => settings[`BRAID_${name.toUpperCase() as Uppercase<GitHostName>}_${what}`];

export const clientSecretOf = (settings: Settings, host: GitHost): string | undefined =>
  settingOf(settings, host, 'CLIENT_SECRET');

/** Whether people can connect it in a browser. A token by hand needs no setting. */
export const hasOAuth = (settings: Settings, host: GitHost): boolean =>
  settingOf(settings, host, 'CLIENT_ID') !== undefined;

/** A git host as an integration. It is made from the settings each time, so that no stored row can redirect a token. */
export function gitIntegration(settings: Settings, host: GitHost, id = ''): Integration {
  const { url, authorize, token, revoke, revokesInApi, scopes, clientAuth } = host.oauth;
  const site = (settingOf(settings, host, 'URL') ?? url).replace(/\/$/, '');
  const apiBaseUri = (settingOf(settings, host, 'API_URL') ?? host.apiUrl).replace(/\/$/, '');
  return {
    id,
    projectId: '',
    slug: `git:${host.name}`,
    name: host.label,
    type: host.name,
    gitHost: host.name,
    authType: 'oauth2',
    isShared: false,
    apiBaseUri,
    authorizationUri: site + authorize,
    tokenUri: site + token,
    revocationUri: revoke ? (revokesInApi ? apiBaseUri : site) + revoke : null,
    clientId: settingOf(settings, host, 'CLIENT_ID') ?? null,
    sealedClientSecret: null,
    clientAuth,
    scopes,
    authorizationParams: {},
    apiKeyHeader: '',
    apiKeyPrefix: '',
    createdAt: new Date(0),
    updatedAt: new Date(0),
  };
}

/** With the id of the project's row for it, which connections hang on. */
export async function projectsIntegration(
  { prisma, settings }: Resources,
  host: GitHost,
  projectId: string,
): Promise<Integration> {
  const { id, authorizationParams, createdAt, updatedAt, ...fields } = gitIntegration(settings, host);
  await prisma.integration.createMany({
    data: { ...fields, projectId, authorizationParams: {} },
    skipDuplicates: true,
  });
  const row = await prisma.integration.findUniqueOrThrow({
    where: { projectId_slug: { projectId, slug: fields.slug } },
  });
  return gitIntegration(settings, host, row.id);
}
