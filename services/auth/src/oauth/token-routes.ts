import { requireAdmin } from '@braid/access';
import type { Route } from '@braid/http';
import { toClient } from '../clients/client.js';
import { showClient } from '../clients/developer-routes.js';
import { respell } from '../clients/spelling.js';
import type { Resources } from '../context.js';
import { inspectToken, listTokens, ownToken } from './read-tokens.js';
import { revokeTokenById } from './revoke.js';
import { toTokenInfo } from './token.js';

const BASE = '/v1/platform/tokens';

export const tokenRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: BASE,
    query: listTokens.input,
    async handle(context, { query }) {
      requireAdmin(context.caller);
      return { data: await listTokens(context, query) };
    },
  },
  {
    method: 'POST',
    url: `${BASE}/introspect`,
    async handle(context, { body }) {
      requireAdmin(context.caller);
      return (await inspectToken(context, respell(body, { accessToken: 'token' }))) ?? { active: false };
    },
  },
  {
    method: 'DELETE',
    url: `${BASE}/:tokenId`,
    async handle(context, { params }, reply) {
      requireAdmin(context.caller);
      await revokeTokenById(context, params.tokenId);
      reply.status(204);
    },
  },
  {
    method: 'GET',
    url: '/v1/platform/client/me',
    async handle(context) {
      const token = await ownToken(context);
      const { project, ...client } = token.client;
      return { token: toTokenInfo(token), client: showClient(toClient(client)), tenant: project };
    },
  },
];
