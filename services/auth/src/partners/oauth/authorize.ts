import { requireSystem } from '@braid/access';
import type { AuthorizationRequest, CallInput, CallOutput } from '@braid/calls';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { findLiveClient, toPublicClient } from '../clients/client.js';
import { chooseScopes, oauthError, toRfcError } from './oauth-error.js';

const target = z.object({
  client_id: z.string(),
  redirect_uri: z.string(),
  state: z.string().max(2048).optional(),
});
const parameters = z.object({
  response_type: z.string(),
  scope: z.string().optional(),
  code_challenge: z
    .string()
    .regex(/^[\w-]{43}$/, 'Expected a SHA-256 hash in base64url')
    .optional(),
  code_challenge_method: z.literal('S256').optional(),
});

export interface CheckedRequest extends AuthorizationRequest {
  redirectUri: string;
  codeChallenge?: string;
  locationWith(parameters: Record<string, string>): string;
}

/** Throws until the redirect address is known to be the client's. Later errors are sent to that address. */
export async function checkRequest(
  resources: Resources,
  query: unknown,
  issuer: string,
): Promise<CheckedRequest | { errorLocation: string }> {
  const { client_id: clientId, redirect_uri: redirectUri, state } = parseInput(target, query);
  const client = await findLiveClient(resources, clientId);
  if (!client) throw new BraidError('BAD_REQUEST', 'The app that sent you here is not registered.');
  if (!client.redirectUris.includes(redirectUri))
    throw new BraidError(
      'BAD_REQUEST',
      'redirect_uri is not one of the addresses that this app has registered.',
    );
  const locationWith = (added: Record<string, string>): string => {
    const search = new URLSearchParams({ ...added, ...(state !== undefined && { state }), iss: issuer });
    return `${redirectUri}${redirectUri.includes('?') ? '&' : '?'}${search.toString()}`;
  };

  try {
    const {
      response_type: type,
      scope,
      code_challenge: codeChallenge,
      code_challenge_method: method,
    } = parseInput(parameters, query);
    if (type !== 'code') throw oauthError('unsupported_response_type', 'response_type must be code.');
    if (!client.grantTypes.includes('authorization_code'))
      throw oauthError('unauthorized_client', 'The client is not registered for authorization_code.');
    if ((client.enforcePkce || (codeChallenge ?? method)) && !(codeChallenge && method))
      throw oauthError('invalid_request', 'Send code_challenge, with code_challenge_method S256.');
    const scopes = chooseScopes(client.scopes, scope);
    const deniedLocation = locationWith({ error: 'access_denied' });
    return {
      client: toPublicClient(client),
      scopes,
      deniedLocation,
      redirectUri,
      codeChallenge,
      locationWith,
    };
  } catch (error) {
    if (!(error instanceof BraidError)) throw error;
    return { errorLocation: locationWith(toRfcError(error)) };
  }
}

/** Returns where to send the browser. */
export async function grantCode(
  { prisma }: Resources,
  request: CheckedRequest,
  consent: { scopes: string[]; userId?: string; consentId?: string; connectionIds?: string[] },
): Promise<string> {
  const { client, redirectUri, codeChallenge } = request;
  const code = newSecret('');
  const scopes = request.scopes.filter((scope) => consent.scopes.includes(scope));
  await prisma.authorization.create({
    data: {
      connectionIds: [],
      ...consent,
      scopes,
      clientId: client.id,
      redirectUri,
      codeChallenge,
      codeHash: hashSecret(code),
    },
  });
  return request.locationWith({ code });
}

export async function checkAuthorization(
  context: AuthContext,
  { query, origin }: CallInput<'auth.checkAuthorization'>,
): Promise<CallOutput<'auth.checkAuthorization'>> {
  requireSystem(context.caller);
  return checkRequest(context, query, origin);
}

export async function issueCode(
  context: AuthContext,
  { query, origin, ...consent }: CallInput<'auth.issueCode'>,
): Promise<CallOutput<'auth.issueCode'>> {
  requireSystem(context.caller);
  const request = await checkRequest(context, query, origin);
  return {
    location: 'errorLocation' in request ? request.errorLocation : await grantCode(context, request, consent),
  };
}
