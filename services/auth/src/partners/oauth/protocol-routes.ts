import { BraidError, parseInput } from '@braid/errors';
import type { Route, RouteOutline } from '@braid/http';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import { issuerOf } from '../../core/issuer.js';
import { KeySet, keySetOf } from '../../core/signing-keys.js';
import type { Client } from '../../generated/client.js';
import { respell } from '../clients/spelling.js';
import { authenticateClient } from './authenticate-client.js';
import { grantTokens } from './grant-tokens.js';
import type { Issued } from './issue-tokens.js';
import { ServerMetadata, serverMetadata } from './metadata.js';
import { oauthError, toRfcError } from './oauth-error.js';
import {
  Introspection,
  NamedToken,
  RfcTokens,
  TokenRequest,
  TokensInBothSpellings,
} from './protocol-messages.js';
import { revokeToken } from './revoke.js';
import { findToken, liveScopes, type StoredToken, whyDead } from './token.js';

type Answer = (context: AuthContext, client: Client, input: object) => Promise<object | undefined>;

/** Under /v1/oauth, and for any form, errors have the RFC's shape. Otherwise they have that of the routes around. */
function endpoint(
  url: string,
  outline: Pick<RouteOutline, 'summary' | 'body' | 'replies'>,
  answer: Answer,
): Route<Resources> {
  return {
    method: 'POST',
    url,
    protocol: true,
    ...outline,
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

function inRfcKeys({
  accessToken,
  expiresInSeconds,
  scopes,
  refreshToken,
}: Issued): z.output<typeof RfcTokens> {
  return {
    access_token: accessToken,
    token_type: 'Bearer',
    expires_in: expiresInSeconds,
    scope: scopes.join(' '),
    refresh_token: refreshToken,
  };
}

function inBothKeys(issued: Issued): z.output<typeof TokensInBothSpellings> {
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
  endpoint(
    '/v1/oauth/token',
    { summary: 'Issues tokens, as in RFC 6749.', body: TokenRequest, replies: { 200: RfcTokens } },
    async (...request) => inRfcKeys(await grantTokens(...request)),
  ),
  endpoint(
    '/oauth/token',
    {
      summary: "Issues tokens, under the RFC's keys and camelCase ones.",
      body: TokenRequest,
      replies: { 200: TokensInBothSpellings },
    },
    async (...request) => inBothKeys(await grantTokens(...request)),
  ),
  endpoint(
    '/v1/platform/tokens',
    {
      summary: 'Issues tokens, by default for client_credentials.',
      body: TokenRequest.partial(),
      replies: { 200: TokensInBothSpellings },
    },
    async (context, client, input) =>
      inBothKeys(await grantTokens(context, client, { grantType: 'client_credentials', ...input })),
  ),
  endpoint(
    '/v1/oauth/introspect',
    {
      summary: "Describes one of the client's own tokens, as in RFC 7662.",
      body: NamedToken,
      replies: { 200: Introspection },
    },
    introspect,
  ),
  endpoint(
    '/v1/oauth/revoke',
    {
      summary: "Revokes one of the client's own tokens, as in RFC 7009.",
      body: NamedToken,
      replies: { 200: null },
    },
    async (context, client, input) => {
      const token = await ownTokenIn(context, client, input);
      if (token) await revokeToken(context, token);
      return undefined;
    },
  ),
  ...['/.well-known/jwks.json', '/v1/auth/jwks.json'].map((url): Route<Resources> => ({
    method: 'GET',
    url,
    entrance: true,
    summary: "The public keys that verify partners' access tokens.",
    replies: { 200: KeySet },
    handle: (context) => keySetOf(context, null),
  })),
  {
    method: 'GET',
    url: '/.well-known/oauth-authorization-server',
    entrance: true,
    summary: "The OAuth server's metadata, as in RFC 8414.",
    replies: { 200: ServerMetadata },
    handle: ({ caller }) => Promise.resolve(serverMetadata(caller)),
  },
];
