import { requireAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import type { Route } from '@braid/http';
import { inTenant } from '@braid/service';
import { z } from 'zod';
import type { AuthContext, Resources } from '../context.js';
import { endpointsOf } from '../oauth/metadata.js';
import { deleteClient, updateClient } from './change-client.js';
import { type Client, toClient } from './client.js';
import { createClient } from './create-client.js';
import { listClients } from './read-clients.js';
import { respell } from './spelling.js';

const APPS = '/v1/developer/apps';
const CLIENTS = '/v1/platform/clients';
const NAMES = { allowedRedirectUris: 'redirectUris', defaultPermissions: 'scopes', ownerUserId: 'owner' };

const filters = z.object({ tenantId: z.string().optional(), ownerUserId: z.guid().optional() });

export function showClient({ projectId, redirectUris, scopes, ...client }: Client): object {
  return { ...client, tenantId: projectId, allowedRedirectUris: redirectUris, defaultPermissions: scopes };
}

async function create(context: AuthContext, body: unknown): Promise<object> {
  const { secret, ...client } = await createClient(context, respell(body, NAMES));
  return { client: showClient(client), clientSecret: secret, oauth: endpointsOf(context.caller) };
}

export const developerRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: APPS,
    handle: async (context) => ({
      data: (await listClients(context)).map(showClient),
      oauth: endpointsOf(context.caller),
    }),
  },
  {
    method: 'POST',
    url: APPS,
    handle(context, { body }, reply) {
      reply.status(201).header('cache-control', 'no-store');
      return create(context, body);
    },
  },
  {
    method: 'PATCH',
    url: `${APPS}/:clientId`,
    handle: async (context, { params, body }) => ({
      client: showClient(await updateClient(context, params.clientId, respell(body, NAMES))),
    }),
  },
  {
    method: 'DELETE',
    url: `${APPS}/:clientId`,
    async handle(context, { params }, reply) {
      await deleteClient(context, params.clientId);
      reply.status(204);
    },
  },
  {
    method: 'GET',
    url: CLIENTS,
    async handle(context, { query }) {
      requireAdmin(context.caller);
      const { tenantId, ownerUserId } = parseInput(filters, query);
      const projectId = tenantId && (await inTenant(context, tenantId)).caller.project.id;
      const where = { projectId, ownerUserId, deletedAt: null };
      const clients = await context.prisma.client.findMany({ where, orderBy: { createdAt: 'asc' } });
      return { data: clients.map(toClient).map(showClient) };
    },
  },
  {
    method: 'POST',
    url: CLIENTS,
    async handle(context, { body }, reply) {
      requireAdmin(context.caller);
      const { tenantId, ...fields } = parseInput(z.looseObject({ tenantId: z.string().optional() }), body);
      reply.status(201).header('cache-control', 'no-store');
      return create(await inTenant(context, tenantId), fields);
    },
  },
];
