import { BraidError, causeOf } from '@braid/errors';
import type { Outbound, OutboundResponse } from '@braid/outbound';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import type { Connection, Integration } from '../../generated/client.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import { clientSecretOf, gitIntegration } from '../../git-hosts/integration.js';
import { credentialOf, type Grant, grantOf } from './credential.js';

const seconds = z.coerce.number().optional().catch(undefined);
const tokenReply = z.object({
  access_token: z.string().min(1),
  refresh_token: z.string().nullish(),
  expires_in: seconds,
  refresh_token_expires_in: seconds,
  refresh_expires_in: seconds,
});

/** The provider will never accept this code or refresh token. GitHub and Microsoft have their own words for it. */
const DEAD_GRANT = [
  'invalid_grant',
  'bad_refresh_token',
  'bad_verification_code',
  'interaction_required',
  'consent_required',
];
/** Atlassian says so only in the description, under codes that also stand for a fault in the client's set-up. */
const DEAD_REFRESH_TOKEN = /^(refresh_token is invalid|invalid refresh_token)/i;
const LIMITS = { timeoutMs: 15_000, maxResponseBytes: 1024 * 1024 };

type Client = Integration & { secret?: string; outbound: Outbound };

function clientOf({ outbound, gitOutbound, settings, vault }: Resources, stored: Integration): Client {
  if (stored.gitHost === null)
    return {
      ...stored,
      outbound,
      secret: stored.sealedClientSecret
        ? vault.open('provider-secret', stored.sealedClientSecret)
        : undefined,
    };
  const host = hostNamed(stored.gitHost);
  return { ...gitIntegration(settings, host), outbound: gitOutbound, secret: clientSecretOf(settings, host) };
}

const basicOf = ({ clientId, secret }: Client): string =>
  `Basic ${btoa([clientId ?? '', secret ?? ''].map(encodeURIComponent).join(':'))}`;

function post(client: Client, url: string | null, fields: Record<string, string>): Promise<OutboundResponse> {
  const { clientId, secret, clientAuth, outbound } = client;
  const headers: Record<string, string> = {
    'content-type': 'application/x-www-form-urlencoded',
    accept: 'application/json',
  };
  const form = new URLSearchParams(fields);
  if (secret !== undefined && clientAuth === 'basic') {
    headers.authorization = basicOf(client);
  } else {
    form.set('client_id', clientId ?? '');
    if (secret !== undefined) form.set('client_secret', secret);
  }
  return outbound.send({ method: 'POST', url: url ?? '', headers, body: form.toString(), ...LIMITS });
}

function fieldsIn(body: Buffer): Record<string, unknown> {
  try {
    return { ...(JSON.parse(body.toString()) as object) };
  } catch {
    return Object.fromEntries(new URLSearchParams(body.toString()));
  }
}

/** Throws RECONNECT_REQUIRED for a grant that is dead, and UPSTREAM_FAILED for anything that may pass. */
export async function requestTokens(
  resources: Resources,
  integration: Integration,
  fields: Record<string, string>,
): Promise<Grant> {
  const client = clientOf(resources, integration);
  const { status, body } = await post(client, client.tokenUri, fields);
  const reply = fieldsIn(body);
  const tokens = tokenReply.safeParse(reply).data;
  if (!tokens) {
    // Only the error's code is passed on: some providers repeat the token in their description.
    const code =
      typeof reply.error === 'string' && /^\w{1,64}$/.test(reply.error) ? reply.error : `status ${status}`;
    const isDead = DEAD_GRANT.includes(code) || DEAD_REFRESH_TOKEN.test(String(reply.error_description));
    throw new BraidError(
      isDead ? 'RECONNECT_REQUIRED' : 'UPSTREAM_FAILED',
      `${integration.name} gave no token (${code}).`,
    );
  }
  // A provider that does not rotate refresh tokens leaves the old one out of its reply.
  const credential = {
    secret: tokens.access_token,
    refreshToken: tokens.refresh_token ?? fields.refresh_token,
  };
  return grantOf(resources.vault, credential, {
    token: tokens.expires_in,
    refreshToken: tokens.refresh_token_expires_in ?? tokens.refresh_expires_in,
  });
}

/** GitHub does not follow RFC 7009. It takes the access token alone, at an address that names the client. */
async function revokeAtGitHub(client: Client, address: string, token: string): Promise<void> {
  if (client.secret === undefined) return;
  await client.outbound.send({
    method: 'DELETE',
    url: address.replace('{client_id}', encodeURIComponent(client.clientId ?? '')),
    headers: { authorization: basicOf(client), 'content-type': 'application/json', 'user-agent': 'Braid' },
    body: JSON.stringify({ access_token: token }),
    ...LIMITS,
  });
}

/** A provider that is down must not keep a user from disconnecting, so a failure is only logged. */
export async function revoke(
  resources: Resources,
  integration: Integration,
  connection: Connection,
): Promise<void> {
  const client = clientOf(resources, integration);
  const { revocationUri, authType } = client;
  if (!revocationUri || authType !== 'oauth2') return;
  const { secret, refreshToken } = credentialOf(resources.vault, connection);
  const warn = (error: unknown): void => {
    resources.log.warn({ integrationId: integration.id }, `A token could not be revoked: ${causeOf(error)}`);
  };
  if (revocationUri.includes('{client_id}')) return revokeAtGitHub(client, revocationUri, secret).catch(warn);
  for (const [hint, token] of Object.entries({ access_token: secret, refresh_token: refreshToken }))
    if (token) await post(client, revocationUri, { token, token_type_hint: hint }).catch(warn);
}
