import { requireAdmin } from '@braid/access';
import { route } from '@braid/http';
import { id } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { NO_STORE } from '../../core/secrets.js';
import { snakeCase, spelledBody } from '../clients/spelling.js';
import { describeOwnToken, inspectToken, listTokens } from './read-tokens.js';
import { revokeTokenById } from './revoke.js';
import { mintServiceToken } from './service-token.js';
import { TokenInfo } from './token.js';

const BASE = '/v1/platform/tokens';

export const tokenRoutes = [
  route('GET', BASE, listTokens, {
    allow: requireAdmin,
    reply: presenter(z.object({ data: listTokens.output }), (data) => ({ data })),
  }),
  route('POST', `${BASE}/introspect`, inspectToken, {
    allow: requireAdmin,
    ...spelledBody(inspectToken.input, { accessToken: 'token' }),
    reply: presenter(
      z.union([TokenInfo, z.object({ active: z.literal(false) })]),
      (token) => token ?? { active: false as const },
    ),
  }),
  route('DELETE', `${BASE}/:id`, revokeTokenById, { allow: requireAdmin }),
  route('GET', '/v1/platform/client/me', describeOwnToken),
  route('POST', '/v1/platform/apps/:id/service-token', mintServiceToken, {
    ...spelledBody(mintServiceToken.input, {}, snakeCase),
    headers: NO_STORE,
    reply: presenter(
      z.object({ id, token: z.string(), expires_at: z.date(), scopes: z.array(z.string()) }),
      ({ id, accessToken, expiresAt, scopes }) => ({ id, token: accessToken, expires_at: expiresAt, scopes }),
    ),
  }),
];
