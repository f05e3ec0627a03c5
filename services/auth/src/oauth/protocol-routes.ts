import { BraidError, parseInput } from '@braid/errors';
import type { Route } from '@braid/http';
import { z } from 'zod';
import { respell } from '../clients/spelling.js';
import type { AuthContext, Resources } from '../context.js';
import type { Client } from '../generated/client.js';
import { keySetOf } from '../tokens/keys.js';
import { authenticateClient } from './authenticate-client.js';
import { grantTokens } from './grant-tokens.js';
import type { Issued } from './issue-tokens.js';
import { issuerOf, serverMetadata } from './metadata.js';
import { oauthError, toRfcError } from './oauth-error.js';
import { revokeToken } from './revoke.js';
import { findToken, liveScopes, type StoredToken, whyDead } from './token.js';

type Answer = (context: AuthContext, client: Client, input: object) => Promise<object | undefined>;

/** Under /v1/oauth, and for any form, errors have the RFC's shape. Otherwise they have that of the routes around. */
function endpoint(url: string, answer: Answer): Route<Resources> {
  return {
    method: 'POST',
    url,
    protocol: true,
    async handle(context, { body = {}, headers }, reply) {
      reply.headers({ 'cache-control': 'no-store', pragma: 'no-cache' });
      try {
        const input = respell(body, { permissions: 'scope' });
        return await answer(
          context,
          await authenticateClient(context, input, headers.authorization),
          input as object,
        );
      } catch (error) {
        const speaksRfc = url.startsWith('/v1/oauth/') || headers['content-type']?.includes('urlencoded');
        if (!speaksRfc || !(error instanceof BraidError)) throw error;
        if (error.status === 401 && headers.authorization)
          reply.header('www-authenticate', 'Basic realm="Braid"');
        if (error.status === 429) reply.header('retry-after', error.details.retryAfter);
        reply.status(error.status === 422 ? 400 : error.status);
        return toRfcError(error);
      }
    },
  };
}

function inRfcKeys({ accessToken, expiresInSeconds, scopes, refreshToken }: Issued): object {
  return {
    access_token: accessToken,
    token_type: 'Bearer',
    expires_in: expiresInSeconds,
    scope: scopes.join(' '),
    refresh_token: refreshToken,
  };
}

function inBothKeys(issued: Issued): object {
  const { scopes, ...rest } = issued;
  return { ...inRfcKeys(issued), ...rest, tokenType: 'Bearer', permissions: scopes };
}

/** Another client's token is as good as none. */
async function ownTokenIn(context: AuthContext, client: Client, input: unknown): Promise<StoredToken | null> {
  const token = await findToken(context, parseInput(z.object({ token: z.string() }), input).token);
  return token?.clientId === client.id ? token : null;
}

const introspect: Answer = async (context, client, input) => {
  if (client.secretHash === null)
    throw oauthError('invalid_client', 'Introspection needs a client with a secret.');
  const token = await ownTokenIn(context, client, input);
  if (!token || whyDead(token)) return { active: false };
  return {
    active: true,
    iss: issuerOf(context.caller),
    aud: client.projectId,
    sub: token.authorization?.userId ?? token.consentId ?? client.id,
    jti: token.id,
    client_id: client.id,
    username: token.authorization?.user?.username,
    scope: liveScopes(token).join(' '),
    token_type: token.isRefresh ? undefined : 'Bearer',
    iat: Math.floor(token.createdAt.getTime() / 1000),
    exp: Math.floor(token.expiresAt.getTime() / 1000),
  };
};

export const protocolRoutes: Route<Resources>[] = [
  endpoint('/v1/oauth/token', async (...request) => inRfcKeys(await grantTokens(...request))),
  endpoint('/oauth/token', async (...request) => inBothKeys(await grantTokens(...request))),
  endpoint('/v1/platform/tokens', async (context, client, input) =>
    inBothKeys(await grantTokens(context, client, { grantType: 'client_credentials', ...input })),
  ),
  endpoint('/v1/oauth/introspect', introspect),
  endpoint('/v1/oauth/revoke', async (context, client, input) => {
    const token = await ownTokenIn(context, client, input);
    if (token) await revokeToken(context, token);
    return undefined;
  }),
  ...['/.well-known/jwks.json', '/v1/auth/jwks.json'].map((url): Route<Resources> => ({
    method: 'GET',
    url,
    entrance: true,
    handle: (context) => keySetOf(context, null),
  })),
  {
    method: 'GET',
    url: '/.well-known/oauth-authorization-server',
    entrance: true,
    handle: ({ caller }) => Promise.resolve(serverMetadata(caller)),
  },
];
