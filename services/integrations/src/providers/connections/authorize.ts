import { createHash, randomBytes } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import type { Integration, OAuthState } from '../../generated/client.js';
import { findIntegration } from '../integrations/integration.js';
import { newOwner, type Owner, saveConnection } from './connection.js';
import type { Grant } from './credential.js';
import { browserSecretIn, STATE_LIFETIME_SECONDS } from './flow-cookie.js';
import { requestTokens } from './token-endpoint.js';

const random = (): string => randomBytes(32).toString('base64url');
const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

/** `browserSecret` must go into a cookie. */
export interface Begun {
  location: string;
  state: string;
  browserSecret: string;
}

export async function beginAuthorization(
  context: IntegrationsContext,
  reference: string,
  redirectUri: string,
): Promise<Begun> {
  const integration = await findIntegration(context, reference);
  return startAuthorization(context, integration, newOwner(context.caller, integration), redirectUri);
}

export async function startAuthorization(
  { prisma, vault }: Resources,
  integration: Integration,
  owner: Owner,
  redirectUri: string,
  { flow, isBound = true }: { flow?: object; isBound?: boolean } = {},
): Promise<Begun> {
  const { authType, authorizationUri, authorizationParams, clientId, scopes } = integration;
  if (authType !== 'oauth2' || !authorizationUri) {
    throw new BraidError(
      'BAD_REQUEST',
      `${integration.name} does not use OAuth. Post its credential to this address.`,
    );
  }

  const [state, browserSecret, verifier] = [random(), isBound ? random() : '', random()];
  await prisma.oAuthState.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await prisma.oAuthState.create({
    data: {
      ...owner,
      state: digest(state),
      browser: digest(browserSecret),
      integrationId: integration.id,
      sealedVerifier: vault.seal('oauth-verifier', verifier),
      redirectUri,
      flow,
      expiresAt: new Date(Date.now() + STATE_LIFETIME_SECONDS * 1000),
    },
  });

  const location = new URL(authorizationUri);
  const parameters = {
    ...(authorizationParams as Record<string, string>),
    ...(scopes.length > 0 && { scope: scopes.join(' ') }),
    response_type: 'code',
    client_id: clientId ?? '',
    redirect_uri: redirectUri,
    state,
    code_challenge: digest(verifier),
    code_challenge_method: 'S256',
  };
  for (const [name, value] of Object.entries(parameters)) location.searchParams.set(name, value);
  return { location: location.href, state, browserSecret };
}

export const callbackQuery = z.object({
  state: z.string(),
  code: z.string().optional(),
  error: z.string().optional(),
});

export type Failure = 'denied' | 'invalid_state' | 'provider_error';
type Started = OAuthState & { integration: Integration };
type Taken = { result: 'connected'; begun: Started; grant: Grant } | { result: Failure; begun?: Started };

/** Uses up the state, and exchanges the code. Each git host has a callback of its own, and the rest share one. */
export async function takeAuthorization(
  resources: Resources,
  query: unknown,
  cookies: string | undefined,
  gitHost: string | null,
): Promise<Taken> {
  const { prisma, vault } = resources;
  const { state = '', code, error } = callbackQuery.safeParse(query).data ?? {};
  const where = {
    state: digest(state),
    browser: digest(browserSecretIn(cookies, state)),
    expiresAt: { gt: new Date() },
    integration: { gitHost },
  };
  const begun = await prisma.oAuthState.findUnique({ where, include: { integration: true } });
  // Of two callbacks with one state, only the one that deletes it goes on.
  if (!begun || (await prisma.oAuthState.deleteMany({ where })).count === 0)
    return { result: 'invalid_state' };
  if (error !== undefined || !code)
    return { begun, result: error === 'access_denied' ? 'denied' : 'provider_error' };

  const { integration, redirectUri, sealedVerifier } = begun;
  const fields = {
    grant_type: 'authorization_code',
    code,
    redirect_uri: redirectUri,
    code_verifier: vault.open('oauth-verifier', sealedVerifier),
  };
  try {
    return { result: 'connected', begun, grant: await requestTokens(resources, integration, fields) };
  } catch (failure) {
    if (!(failure instanceof BraidError)) throw failure;
    resources.log.warn({ integrationId: integration.id }, failure.message);
    return { begun, result: 'provider_error' };
  }
}

export async function finishAuthorization(
  resources: Resources,
  query: unknown,
  cookies: string | undefined,
): Promise<Failure | 'connected'> {
  const taken = await takeAuthorization(resources, query, cookies, null);
  if (taken.result !== 'connected') return taken.result;
  const { integration, ownerUserId, ownerId } = taken.begun;
  await saveConnection(resources, integration, { ownerUserId, ownerId }, taken.grant);
  return 'connected';
}
