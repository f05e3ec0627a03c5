import { halPages, type Route, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { Integration } from '../integrations/integration.js';
import { beginAuthorization, callbackQuery, type Failure, finishAuthorization } from './authorize.js';
import { anyCredential, connect } from './connect.js';
import { Connection } from './connection.js';
import { deleteIntegration } from './delete-integration.js';
import { disconnect } from './disconnect.js';
import { flowCookie } from './flow-cookie.js';
import { getConnection, listConnections } from './read-connections.js';

const CALLBACK = '/oauth2/callback';
const RESULT = '/oauth2/result';

export const resultMessages: Record<Failure | 'connected', string> = {
  connected: 'Connected. You can close this window.',
  denied: 'You declined, so nothing was connected.',
  invalid_state: 'This link has expired, was used before, or was opened in another browser. Connect again.',
  provider_error: "The provider refused. Check the integration's settings, and connect again.",
};

const ConnectionResource = Connection.omit({ integration: true })
  .extend({
    data: z.object({}),
    _embedded: z.object({ 'inf:integration': Integration.pick({ id: true, name: true, type: true }) }),
  })
  .meta({ title: 'ConnectionResource' });

const resource = presenter(
  ConnectionResource,
  ({ integration: { id, name, type }, ...connection }: Connection) => ({
    ...connection,
    data: {},
    _embedded: { 'inf:integration': { id, name, type } },
  }),
);

export const connectionRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/integrations/:id/connect',
    summary: 'Sends the browser to the provider, to connect with OAuth.',
    replies: { 302: null },
    async handle(context, { params, host }, reply) {
      const callback = new URL(CALLBACK, context.settings.BRAID_PUBLIC_URL ?? `http://${host}`);
      const begun = await beginAuthorization(context, params.id ?? '', callback.href);
      reply.status(302).headers({
        location: begun.location,
        'cache-control': 'no-store',
        'set-cookie': flowCookie(begun, callback.href),
      });
    },
  },
  {
    method: 'GET',
    url: CALLBACK,
    summary: 'Where a provider sends the browser back.',
    query: callbackQuery,
    replies: { 302: null },
    entrance: true,
    async handle(context, { query, headers }, reply) {
      const result = await finishAuthorization(context, query, headers.cookie);
      reply
        .status(302)
        .header('location', `${RESULT}?${result === 'connected' ? 'success=true' : `error=${result}`}`);
    },
  },
  {
    method: 'GET',
    url: RESULT,
    summary: 'Says whether the connection was made.',
    replies: { 200: 'text/plain' },
    entrance: true,
    handle(_context, { query }) {
      const { error = 'connected' } = query as { error?: string };
      return Promise.resolve(
        resultMessages[Object.hasOwn(resultMessages, error) ? (error as Failure) : 'provider_error'],
      );
    },
  },
  route('POST', '/api/integrations/:id/connect', connect, {
    status: 201,
    body: anyCredential,
    read: ({ body }) => ({ credential: body }),
    reply: resource,
  }),
  route('GET', '/api/integrations/:id/connection', getConnection, { reply: resource }),
  route('DELETE', '/api/integrations/:id/connection', disconnect),
  route('DELETE', '/api/integrations/:id', deleteIntegration),
  route('GET', '/api/integration-connections', listConnections, {
    reply: halPages('inf:integration-connection', resource),
  }),
];
