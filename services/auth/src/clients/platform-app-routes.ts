import { requireMember, requireProjectAdmin, scopeCatalogue } from '@braid/access';
import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { mintServiceToken } from '../oauth/service-token.js';
import { deleteClient, governClient, rotateSecret } from './change-client.js';
import { type Client, openClient, toClient } from './client.js';
import { createClient } from './create-client.js';
import { listClients } from './read-clients.js';
import { respell } from './spelling.js';

const BASE = '/v1/platform/apps';
const ONE = `${BASE}/:client_id`;

function show(client: Client & { secret?: string | null }): object {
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

const forAdmins: Route<Resources>[] = [
  { method: 'GET', url: BASE, handle: async (context) => ({ apps: (await listClients(context)).map(show) }) },
  {
    method: 'POST',
    url: BASE,
    async handle(context, { body }, reply) {
      const client = await createClient(
        context,
        respell(body, { requested_scopes: 'scopes', public: 'isPublic' }),
      );
      reply.status(201).header('location', `${BASE}/${client.id}`);
      return show(client);
    },
  },
  {
    method: 'GET',
    url: ONE,
    handle: async (context, { params }) => show(toClient(await openClient(context, params.client_id))),
  },
  {
    method: 'DELETE',
    url: ONE,
    async handle(context, { params }, reply) {
      await deleteClient(context, params.client_id);
      reply.status(204);
    },
  },
  {
    method: 'PATCH',
    url: `${ONE}/governance`,
    handle: async (context, { params, body }) =>
      show(await governClient(context, params.client_id, respell(body))),
  },
  {
    method: 'POST',
    url: `${ONE}/rotate-secret`,
    handle: async (context, { params, body }) =>
      show(await rotateSecret(context, params.client_id, respell(body))),
  },
  {
    method: 'POST',
    url: `${ONE}/service-token`,
    async handle(context, { params, body }) {
      const { id, accessToken, expiresAt, scopes } = await mintServiceToken(
        context,
        params.client_id,
        respell(body),
      );
      return { id, token: accessToken, expires_at: expiresAt, scopes };
    },
  },
];

export const platformAppRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/v1/platform/scopes',
    handle({ caller }) {
      if (caller.kind !== 'partner') requireMember(caller);
      return Promise.resolve({ scopes: scopeCatalogue });
    },
  },
  ...forAdmins.map((route): Route<Resources> => ({
    ...route,
    handle(context, request, reply) {
      requireProjectAdmin(context.caller);
      return route.handle(context, request, reply.header('cache-control', 'no-store'));
    },
  })),
];
