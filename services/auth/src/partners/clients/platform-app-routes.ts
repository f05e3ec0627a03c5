import { requireProjectAdmin } from '@braid/access';
import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { NO_STORE } from '../../core/secrets.js';
import { deleteClient, governClient, rotateSecret } from './change-client.js';
import { Client } from './client.js';
import { createClient } from './create-client.js';
import { listScopes } from './list-scopes.js';
import { getClient, listClients } from './read-clients.js';
import { snakeCase, spelledBody } from './spelling.js';

const BASE = '/v1/platform/apps';
const ONE = `${BASE}/:id`;

const texts = z.array(z.string());
const PlatformApp = z
  .object({
    client_id: z.string(),
    client_secret: z.string().optional(),
    tenant_id: z.string(),
    name: z.string(),
    description: z.string().nullable(),
    public: z.boolean(),
    grant_types: Client.shape.grantTypes,
    redirect_uris: texts,
    requested_scopes: texts,
    governance: z.object({
      enabled: z.boolean(),
      allow_service_tokens: z.boolean(),
      enforce_pkce: z.boolean(),
      allowed_events: texts,
      requests_per_minute: z.int().nullable(),
    }),
    previous_secret_expires_at: z.date().nullable(),
    created_at: z.date(),
  })
  .meta({ title: 'PlatformApp', description: 'An OAuth client.' });

function toPlatformApp(client: Client & { secret?: string | null }): z.output<typeof PlatformApp> {
  return {
    client_id: client.id,
    client_secret: client.secret ?? undefined,
    tenant_id: client.projectId,
    name: client.name,
    description: client.description,
    public: client.isPublic,
    grant_types: client.grantTypes,
    redirect_uris: client.redirectUris,
    requested_scopes: client.scopes,
    governance: {
      enabled: client.enabled,
      allow_service_tokens: client.allowServiceTokens,
      enforce_pkce: client.enforcePkce,
      allowed_events: client.allowedEvents,
      requests_per_minute: client.requestsPerMinute,
    },
    previous_secret_expires_at: client.overlapEndsAt,
    created_at: client.createdAt,
  };
}

const forAdmins = { allow: requireProjectAdmin, headers: NO_STORE };
const oneApp = { ...forAdmins, reply: presenter(PlatformApp, toPlatformApp) };

export const platformAppRoutes = [
  route('GET', '/v1/platform/scopes', listScopes, {
    reply: presenter(z.object({ scopes: listScopes.output }), (scopes) => ({ scopes })),
  }),
  route('GET', BASE, listClients, {
    ...forAdmins,
    reply: presenter(z.object({ apps: z.array(PlatformApp) }), (clients) => ({
      apps: clients.map(toPlatformApp),
    })),
  }),
  route('POST', BASE, createClient, {
    ...oneApp,
    ...spelledBody(createClient.input, { requested_scopes: 'scopes', public: 'isPublic' }, snakeCase),
    status: 201,
    location: ({ id }) => `${BASE}/${id}`,
  }),
  route('GET', ONE, getClient, oneApp),
  route('DELETE', ONE, deleteClient, forAdmins),
  route('PATCH', `${ONE}/governance`, governClient, {
    ...oneApp,
    ...spelledBody(governClient.input, {}, snakeCase),
  }),
  route('POST', `${ONE}/rotate-secret`, rotateSecret, {
    ...oneApp,
    ...spelledBody(rotateSecret.input, {}, snakeCase),
  }),
];
