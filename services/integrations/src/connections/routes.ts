import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import type { Resources } from '../context.js';
import { beginAuthorization, type Failure, finishAuthorization } from './authorize.js';
import { connect } from './connect.js';
import { type Connection, findConnection, listConnections, toConnection } from './connection.js';
import { disconnect } from './disconnect.js';
import { flowCookie } from './flow-cookie.js';

const CALLBACK = '/oauth2/callback';
const RESULT = '/oauth2/result';

export const sentences: Record<Failure | 'connected', string> = {
  connected: 'Connected. You can close this window.',
  denied: 'You declined, so nothing was connected.',
  invalid_state: 'This link has expired, was used before, or was opened in another browser. Connect again.',
  provider_error: "The provider refused. Check the integration's settings, and connect again.",
};

function show({ integration: { id, name, type }, ...connection }: Connection): object {
  return { ...connection, data: {}, _embedded: { 'inf:integration': { id, name, type } } };
}

export const connectionRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/integrations/:id/connect',
    async handle(context, { params, host }, reply) {
      const callback = new URL(CALLBACK, context.settings.BRAID_PUBLIC_URL ?? `http://${host}`);
      const begun = await beginAuthorization(context, params.id, callback.href);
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
    entrance: true,
    handle(_context, { query }) {
      const { error = 'connected' } = query as { error?: string };
      return Promise.resolve(
        sentences[Object.hasOwn(sentences, error) ? (error as Failure) : 'provider_error'],
      );
    },
  },
  {
    method: 'POST',
    url: '/api/integrations/:id/connect',
    async handle(context, { params, body }, reply) {
      const connection = await connect(context, params.id, body);
      reply.status(201);
      return show(connection);
    },
  },
  {
    method: 'GET',
    url: '/api/integrations/:id/connection',
    handle: async (context, { params }) => show(toConnection(...(await findConnection(context, params.id)))),
  },
  {
    method: 'DELETE',
    url: '/api/integrations/:id/connection',
    async handle(context, { params }, reply) {
      await disconnect(context, params.id);
      reply.status(204);
    },
  },
  {
    method: 'GET',
    url: '/api/integration-connections',
    handle: async (context) =>
      halPage(
        '/api/integration-connections',
        'inf:integration-connection',
        wholePage((await listConnections(context)).map(show)),
      ),
  },
];
