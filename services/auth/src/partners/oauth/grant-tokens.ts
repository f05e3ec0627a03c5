import { isGitScope, SYSTEM } from '@braid/access';
import { parseInput } from '@braid/errors';
import type { RateLimit } from '@braid/rate-limits';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import { fromNow, MINUTE } from '../../core/time.js';
import type { Client } from '../../generated/client.js';
import { type Issued, issueTokens } from './issue-tokens.js';
import { chooseScopes, oauthError } from './oauth-error.js';
import { revokeAuthorization } from './revoke.js';
import { findToken, liveScopes, whyDead } from './token.js';

const CODE_SECONDS = 5 * MINUTE;
const TOKEN_REQUESTS: RateLimit = { name: 'token requests', count: 600, seconds: MINUTE };

const scope = z.union([z.string(), z.array(z.string())]).optional();
const byCode = z.object({ code: z.string(), redirectUri: z.string(), codeVerifier: z.string().optional() });
const byRefresh = z.object({ refreshToken: z.string(), scope });
const byCredentials = z.object({ scope, grantId: z.string().optional() });

type Grant = (context: AuthContext, client: Client, input: unknown) => Promise<Issued>;

const grants = new Map<string, Grant>([
  ['authorization_code', exchangeCode],
  ['refresh_token', refresh],
  ['client_credentials', forClientItself],
]);

export async function grantTokens(context: AuthContext, client: Client, input: unknown): Promise<Issued> {
  const { grantType } = parseInput(z.object({ grantType: z.string() }), input);
  const grant = grants.get(grantType);
  if (!grant)
    throw oauthError('unsupported_grant_type', `The grant types are ${[...grants.keys()].join(', ')}.`);
  if (!client.grantTypes.includes(grantType) || (grant === forClientItself && client.secretHash === null))
    throw oauthError('unauthorized_client', `The client is not registered for ${grantType}.`);
  // Anyone can name a public client, and must not be able to use up its limit.
  if (client.secretHash !== null) await context.limiter.spend(TOKEN_REQUESTS, [client.id]);
  return grant(context, client, input);
}

async function exchangeCode(context: AuthContext, client: Client, input: unknown): Promise<Issued> {
  const { prisma } = context;
  const { code, redirectUri, codeVerifier } = parseInput(byCode, input);
  const where = { codeHash: hashSecret(code), clientId: client.id };
  const authorization = await prisma.authorization.findUnique({ where, include: { user: true } });
  if (!authorization) throw oauthError('invalid_grant', "The code is unknown, or is another client's.");

  const { count } = await prisma.authorization.updateMany({
    where: { ...where, codeUsedAt: null },
    data: { codeUsedAt: new Date() },
  });
  if (count === 0) {
    await revokeAuthorization(context, authorization.id);
    throw oauthError('invalid_grant', 'The code was used before. Its tokens are now revoked.');
  }
  if (
    authorization.createdAt < fromNow(-CODE_SECONDS) ||
    authorization.revokedAt ||
    authorization.user?.enabled === false
  )
    throw oauthError('invalid_grant', 'The code has expired.');
  if (redirectUri !== authorization.redirectUri)
    throw oauthError('invalid_grant', 'redirect_uri is not the one that the code was sent to.');
  // A verifier where there was no challenge fails too, so that PKCE cannot be stripped from a request.
  if ((codeVerifier ? hashSecret(codeVerifier) : null) !== authorization.codeChallenge)
    throw oauthError('invalid_grant', 'code_verifier does not fit the code_challenge.');
  return issueTokens(context, {
    client,
    issuedBy: 'authorization_code',
    scopes: authorization.scopes,
    authorization,
  });
}

/** Each refresh token is good once. A second use means that two parties have it, so both lose it. */
async function refresh(context: AuthContext, client: Client, input: unknown): Promise<Issued> {
  const { refreshToken, scope: wanted } = parseInput(byRefresh, input);
  const token = await findToken(context, refreshToken);
  if (
    !token?.isRefresh ||
    !token.authorization ||
    token.clientId !== client.id ||
    whyDead({ ...token, revokedAt: null })
  )
    throw oauthError('invalid_grant', 'The refresh token is unknown, expired or revoked.');
  const scopes = chooseScopes(liveScopes(token), wanted);

  const { count } = await context.prisma.clientToken.updateMany({
    where: { id: token.id, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  if (count > 0)
    return issueTokens(context, {
      client,
      issuedBy: 'refresh_token',
      scopes,
      authorization: token.authorization,
    });
  await revokeAuthorization(context, token.authorization.id);
  throw oauthError('invalid_grant', 'The refresh token was used before. Its tokens are now revoked.');
}

async function forClientItself(context: AuthContext, client: Client, input: unknown): Promise<Issued> {
  const { scope: wanted, grantId } = parseInput(byCredentials, input);
  const reachesGit = grantId !== undefined || client.scopes.some(isGitScope);
  const found = reachesGit
    ? await context.call(SYSTEM, 'integrations.findGrants', { clientId: client.id, grantId })
    : [];
  const bound = grantId === undefined ? undefined : found[0];
  if (grantId !== undefined && !bound) throw oauthError('invalid_grant', 'The client has no such grant.');
  return issueTokens(context, {
    client,
    issuedBy: bound ? 'grant' : 'client_credentials',
    scopes: chooseScopes(
      client.scopes.filter((each) => bound?.permissions.includes(each) ?? true),
      wanted,
    ),
    consentId: bound?.id,
    connectionIds: [...new Set(found.flatMap(({ connectionIds }) => connectionIds))],
  });
}
