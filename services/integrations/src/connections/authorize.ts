import { createHash, randomBytes } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../context.js';
import { findIntegration } from '../providers/integration.js';
import { newOwner, saveConnection } from './connection.js';
import { requestTokens } from './token-endpoint.js';

export const STATE_LIFETIME_SECONDS = 600;

const random = (): string => randomBytes(32).toString('base64url');
const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

/** `browserSecret` must go into a cookie. Only a browser that has it can finish. */
export async function beginAuthorization(
  context: IntegrationsContext,
  reference: string | undefined,
  redirectUri: string,
): Promise<{ location: string; state: string; browserSecret: string }> {
  const { caller, prisma, vault } = context;
  const integration = await findIntegration(context, reference);
  const { authType, authorizationUri, authorizationParams, clientId, scopes } = integration;
  if (authType !== 'oauth2' || !authorizationUri) {
    throw new BraidError(
      'BAD_REQUEST',
      `${integration.name} does not use OAuth. Post its credential to this address.`,
    );
  }

  const [state, browserSecret, verifier] = [random(), random(), random()];
  await prisma.oAuthState.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await prisma.oAuthState.create({
    data: {
      ...newOwner(caller, integration),
      state: digest(state),
      browser: digest(browserSecret),
      integrationId: integration.id,
      sealedVerifier: vault.seal(verifier),
      redirectUri,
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

const callback = z.object({ state: z.string(), code: z.string().optional(), error: z.string().optional() });

export type AuthorizationResult = 'connected' | 'denied' | 'invalid_state' | 'provider_error';

export async function finishAuthorization(
  resources: Resources,
  query: unknown,
  browserSecretFor: (state: string) => string | undefined,
): Promise<AuthorizationResult> {
  const { prisma, vault } = resources;
  const { state = '', code, error } = callback.safeParse(query).data ?? {};
  const where = {
    state: digest(state),
    browser: digest(browserSecretFor(state) ?? ''),
    expiresAt: { gt: new Date() },
  };
  const begun = await prisma.oAuthState.findUnique({ where, include: { integration: true } });
  // Of two callbacks with one state, only the one that deletes it goes on.
  if (!begun || (await prisma.oAuthState.deleteMany({ where })).count === 0) return 'invalid_state';
  if (error !== undefined || !code) return error === 'access_denied' ? 'denied' : 'provider_error';

  const { integration, ownerUserId, ownerId, redirectUri, sealedVerifier } = begun;
  try {
    const fields = {
      grant_type: 'authorization_code',
      code,
      redirect_uri: redirectUri,
      code_verifier: vault.open(sealedVerifier),
    };
    await saveConnection(
      resources,
      integration,
      { ownerUserId, ownerId },
      await requestTokens(resources, integration, fields),
    );
    return 'connected';
  } catch (failure) {
    if (!(failure instanceof BraidError)) throw failure;
    resources.log.warn({ integrationId: integration.id }, failure.message);
    return 'provider_error';
  }
}
