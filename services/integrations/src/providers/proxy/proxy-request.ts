import { setTimeout as sleep } from 'node:timers/promises';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { parseJson, stringifyJson } from '@braid/json';
import { type OutboundStream, retryAfterMs } from '@braid/outbound';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import type { Connection, Integration } from '../../generated/client.js';
import { findConnection } from '../connections/connection.js';
import { authorizationOf, credentialOf } from '../connections/credential.js';
import { refresh } from '../connections/refresh.js';
import { findIntegration } from '../integrations/integration.js';
import { isWithin, targetOf } from './target.js';

const SAFE_TO_REPEAT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const PASSING_FAILURES = [429, 502, 503, 504];
const REDIRECTS = [301, 302, 303, 307, 308];
const RETRY_DELAYS_MS = [200, 1000];
/** A longer Retry-After is the caller's to wait out. */
const LONGEST_WAIT_MS = 10_000;
const MAX_REDIRECTS = 5;
/** An app's manifest supplies the credential. */
const NO_CONNECTION = null;
const EXPIRY_MARGIN_MS = 10_000;
const NOT_THE_CALLERS =
  /^(authorization|cookie|host|connection|content-length|transfer-encoding|te|upgrade|expect|keep-alive|proxy-.*|x-forwarded-.*)$/;

export const ProxiedRequest = z.strictObject({
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum([...SAFE_TO_REPEAT, 'POST', 'PATCH']))
    .default('GET'),
  url: z.string().max(8192),
  headers: z.record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[\t -~]*$/)).default({}),
  // As JSON text, in which a long number keeps its digits.
  data: z
    .unknown()
    .transform((data) => stringifyJson(data))
    .optional(),
});
type ProxiedRequest = z.output<typeof ProxiedRequest>;

interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: string | undefined;
}

/** Sends a request with the connection's credential, and returns the provider's reply unread. */
export async function proxyRequest(
  context: IntegrationsContext,
  reference: string,
  input: ProxiedRequest,
): Promise<OutboundStream> {
  if (requireMember(context.caller).injectedHeaders?.authorization) {
    const integration = await findIntegration(context, reference);
    return sendWithRetries(context, integration, NO_CONNECTION, outgoingOf(integration, input));
  }
  const [found, integration] = await findConnection(context, reference);
  const outgoing = outgoingOf(integration, input);
  const isOAuth = integration.authType === 'oauth2';
  const expiresSoon =
    found.tokenExpiresAt !== null &&
    found.tokenExpiresAt.getTime() < Date.now() + (found.renewAt ? EXPIRY_MARGIN_MS : 0);

  const connection = expiresSoon ? await refresh(context, integration, found) : found;
  const reply = await sendWithRetries(context, integration, connection, outgoing);
  // Not every provider says when a token ends. A request that got 401 did nothing, so any method can be repeated.
  if (reply.status !== 401 || !isOAuth || expiresSoon) return reply;
  reply.discard();
  return sendWithRetries(context, integration, await refresh(context, integration, connection), outgoing);
}

function outgoingOf(
  { apiBaseUri }: Integration,
  { method, url, headers: given, data: json }: ProxiedRequest,
): Outgoing {
  const data = json === undefined ? undefined : parseJson(json);
  const entries = Object.entries(given).map(([name, value]) => [name.toLowerCase(), value] as const);
  const headers = {
    'user-agent': 'Braid',
    ...Object.fromEntries(entries.filter(([name]) => !NOT_THE_CALLERS.test(name))),
  };
  const target = { method, url: targetOf(apiBaseUri, url) };
  if (data === undefined || method === 'GET' || method === 'HEAD')
    return { ...target, headers, body: undefined };
  if (typeof data === 'string') return { ...target, headers, body: data };

  const isForm = entries.some(
    ([name, value]) => name === 'content-type' && value.includes('x-www-form-urlencoded'),
  );
  const body = isForm ? new URLSearchParams(data as Record<string, string>).toString() : json;
  return { ...target, headers: { 'content-type': 'application/json', ...headers }, body };
}

async function sendWithRetries(
  context: IntegrationsContext,
  integration: Integration,
  connection: Connection | typeof NO_CONNECTION,
  outgoing: Outgoing,
): Promise<OutboundStream> {
  if (connection !== NO_CONNECTION && connection.status !== 'connected') {
    throw new BraidError(
      'RECONNECT_REQUIRED',
      `${integration.name} no longer accepts this connection. Please reconnect it.`,
    );
  }
  const send = (): Promise<OutboundStream> =>
    follow(context, integration, connection, outgoing, MAX_REDIRECTS);
  for (const delayMs of SAFE_TO_REPEAT.includes(outgoing.method) ? RETRY_DELAYS_MS : []) {
    const reply = await send().catch((error: unknown) => {
      if (!(error instanceof BraidError) || error.code !== 'UPSTREAM_FAILED') throw error;
    });
    const waitMs = (reply && retryAfterMs(reply.headers)) ?? delayMs;
    if (reply && (!PASSING_FAILURES.includes(reply.status) || waitMs > LONGEST_WAIT_MS)) return reply;
    reply?.discard();
    await sleep(waitMs);
  }
  return send();
}

/** Only reads follow redirects. Once one leaves the base address, the rest go without credential or headers. */
async function follow(
  context: IntegrationsContext,
  integration: Integration,
  connection: Connection | typeof NO_CONNECTION | undefined,
  outgoing: Outgoing,
  redirectsLeft: number,
): Promise<OutboundStream> {
  const { url, method, headers } = outgoing;
  const credential = connection && authorizationOf(integration, credentialOf(context.vault, connection));
  const reply = await context.outbound.open({
    ...outgoing,
    url: url.href,
    headers:
      connection === undefined
        ? {}
        : { ...headers, ...credential, ...requireMember(context.caller).injectedHeaders },
  });
  const location = String(reply.headers.location ?? '');
  const isRedirect = REDIRECTS.includes(reply.status) && location !== '' && URL.canParse(location, url.href);
  if (!isRedirect || redirectsLeft === 0 || (method !== 'GET' && method !== 'HEAD')) return reply;

  reply.discard();
  const next = new URL(location, url);
  return follow(
    context,
    integration,
    isWithin(integration.apiBaseUri, next) ? connection : undefined,
    { ...outgoing, url: next },
    redirectsLeft - 1,
  );
}
