import { hash } from 'node:crypto';
import { retryAfterMs } from '@braid/outbound';
import { importPKCS8, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import type { Resources } from '../context.js';
import type { ServiceAccount } from '../core/settings/settings.js';

export class DeliveryError extends Error {
  constructor(
    message: string,
    /** Whether trying again cannot help until someone has changed something. */
    readonly isPermanent: boolean,
    readonly retryAfterMs?: number,
    /** The provider's own codes. */
    readonly codes: string[] = [],
  ) {
    super(message);
  }
}

/** How to get an access token: where to post, and the form. */
export interface Grant {
  url: string;
  /** All that decides which token comes back. */
  identity: unknown;
  form(): Promise<Record<string, string>> | Record<string, string>;
}

/** The error bodies of Google's APIs, of Microsoft Graph, and of both token endpoints. */
interface ProviderBody {
  access_token?: string;
  expires_in?: number;
  error_description?: string;
  error?: string | { message?: string; errors?: { reason?: string }[]; details?: { errorCode?: string }[] };
}

const TIMEOUT_MS = 20_000;
const EXPIRY_MARGIN_SECONDS = 60;
/** FCM asks for a minute when a 429 names no time. */
const THROTTLED_MS = 60_000;
const tokens = new LRUCache<string, string>({ max: 1000, ttl: 1 });

export function googleGrant(account: ServiceAccount, scope: string, sub?: string): Grant {
  return {
    url: account.token_uri,
    identity: [account, scope, sub],
    form: async () => ({
      grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
      assertion: await new SignJWT({ scope, sub })
        .setProtectedHeader({ alg: 'RS256', typ: 'JWT' })
        .setIssuer(account.client_email)
        .setAudience(account.token_uri)
        .setIssuedAt()
        .setExpirationTime('1h')
        .sign(await importPKCS8(account.private_key, 'RS256')),
    }),
  };
}

/** Gmail names the time in its message, and sends no header. */
function waitNamedIn(message = ''): number | undefined {
  const time = Date.parse(/Retry after (\S+Z)/.exec(message)?.[1] ?? '');
  return Number.isNaN(time) ? undefined : Math.max(0, time - Date.now());
}

/** FCM also answers 401 when Apple or a browser's push service refuses the project's own credentials. */
const refusesToken = (error: unknown): boolean =>
  error instanceof DeliveryError &&
  error.codes.includes('401') &&
  !error.codes.includes('THIRD_PARTY_AUTH_ERROR');

async function post(
  { outbound }: Resources,
  url: string,
  headers: Record<string, string>,
  body: string,
): Promise<ProviderBody> {
  const reply = await outbound.send({
    url,
    method: 'POST',
    headers,
    body,
    timeoutMs: TIMEOUT_MS,
    maxResponseBytes: 65_536,
  });
  const { status } = reply;
  let parsed: ProviderBody = {};
  try {
    parsed = { ...(JSON.parse(reply.body.toString()) as object) };
  } catch {
    // Graph accepts a mail with no body, and a proxy may answer in HTML.
  }
  if (status < 300) return parsed;

  const {
    message,
    errors = [],
    details = [],
  } = typeof parsed.error === 'string' ? { message: parsed.error } : (parsed.error ?? {});
  const codes = [
    String(status),
    ...errors.map(({ reason }) => reason ?? ''),
    ...details.map(({ errorCode }) => errorCode ?? ''),
  ];
  // Gmail reports its rate limits as 403.
  const isThrottled = status === 429 || codes.some((code) => /limitExceeded$/i.test(code));
  throw new DeliveryError(
    `${new URL(url).host} answered ${status}: ${parsed.error_description ?? message ?? 'no reason given'}`,
    status < 500 && status !== 408 && !isThrottled,
    retryAfterMs(reply.headers) ?? waitNamedIn(message) ?? (isThrottled ? THROTTLED_MS : undefined),
    codes,
  );
}

/** Posts JSON with an access token. One that is refused before its time is replaced once. */
export async function postAuthorized(
  resources: Resources,
  grant: Grant,
  url: string,
  body: object,
): Promise<void> {
  const key = hash('sha256', JSON.stringify(grant.identity));
  const send = (token: string): Promise<unknown> =>
    post(
      resources,
      url,
      { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      JSON.stringify(body),
    );

  const known = tokens.get(key);
  try {
    if (known) {
      await send(known);
      return;
    }
  } catch (error) {
    if (!refusesToken(error)) throw error;
  }
  const form = new URLSearchParams(await grant.form()).toString();
  const granted = await post(
    resources,
    grant.url,
    { 'content-type': 'application/x-www-form-urlencoded' },
    form,
  );
  if (!granted.access_token) throw new DeliveryError('The token endpoint gave no access token.', false);
  tokens.set(key, granted.access_token, {
    ttl: Math.max(1, ((granted.expires_in ?? 0) - EXPIRY_MARGIN_SECONDS) * 1000),
  });
  await send(granted.access_token);
}
