import type { Caller } from '@braid/access';
import { type RestCall, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { issuerOf } from '../../core/issuer.js';
import { NO_STORE } from '../../core/secrets.js';
import { deleteClient, updateClient } from './change-client.js';
import { Client, type ClientWithSecret } from './client.js';
import { createClient, createClientInTenant } from './create-client.js';
import { listAllClients, listClients } from './read-clients.js';
import { spelledBody } from './spelling.js';

const APPS = '/v1/developer/apps';
const CLIENTS = '/v1/platform/clients';
const NAMES = { allowedRedirectUris: 'redirectUris', defaultPermissions: 'scopes', ownerUserId: 'owner' };

export const DeveloperApp = Client.omit({ projectId: true, redirectUris: true, scopes: true })
  .extend({
    tenantId: z.string(),
    allowedRedirectUris: z.array(z.string()),
    defaultPermissions: z.array(z.string()),
  })
  .meta({ title: 'DeveloperApp', description: 'An OAuth client.' });

export function toDeveloperApp({
  projectId,
  redirectUris,
  scopes,
  ...client
}: Client): z.output<typeof DeveloperApp> {
  return { ...client, tenantId: projectId, allowedRedirectUris: redirectUris, defaultPermissions: scopes };
}

const Endpoints = z.object({ authorizeUrl: z.string(), tokenUrl: z.string() });

function endpointsOf(caller: Caller): z.output<typeof Endpoints> {
  return { authorizeUrl: `${issuerOf(caller)}/oauth/authorize`, tokenUrl: `${issuerOf(caller)}/oauth/token` };
}

const created = {
  status: 201,
  headers: NO_STORE,
  reply: presenter(
    z.object({ client: DeveloperApp, clientSecret: z.string().nullable(), oauth: Endpoints }),
    ({ secret, ...client }: ClientWithSecret, { context }: RestCall) => ({
      client: toDeveloperApp(client),
      clientSecret: secret,
      oauth: endpointsOf(context.caller),
    }),
  ),
};

export const developerRoutes = [
  route('GET', APPS, listClients, {
    reply: presenter(z.object({ data: z.array(DeveloperApp), oauth: Endpoints }), (clients, { context }) => ({
      data: clients.map(toDeveloperApp),
      oauth: endpointsOf(context.caller),
    })),
  }),
  route('POST', APPS, createClient, { ...spelledBody(createClient.input, NAMES), ...created }),
  route('PATCH', `${APPS}/:id`, updateClient, {
    ...spelledBody(updateClient.input, NAMES),
    reply: presenter(z.object({ client: DeveloperApp }), (client) => ({ client: toDeveloperApp(client) })),
  }),
  route('DELETE', `${APPS}/:id`, deleteClient),
  route('GET', CLIENTS, listAllClients, {
    reply: presenter(z.object({ data: z.array(DeveloperApp) }), (clients) => ({
      data: clients.map(toDeveloperApp),
    })),
  }),
  route('POST', CLIENTS, createClientInTenant, {
    ...spelledBody(createClientInTenant.input, NAMES),
    ...created,
  }),
];
