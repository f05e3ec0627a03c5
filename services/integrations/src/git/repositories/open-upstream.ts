import { BraidError } from '@braid/errors';
import type { OutboundResponse } from '@braid/outbound';
import { LRUCache } from 'lru-cache';
import type { Resources } from '../../context.js';
import type { Connection } from '../../generated/client.js';
import type { GitHost } from '../../git-hosts/contract/git-host.js';
import { failureOf, refusesToken } from '../../git-hosts/contract/upstream-failure.js';
import type { Query, Upstream, UpstreamReply } from '../../git-hosts/contract/upstream.js';
import { gitIntegration } from '../../git-hosts/integration.js';
import { credentialOf } from '../../providers/connections/credential.js';
import { refresh } from '../../providers/connections/refresh.js';

const TIMEOUT_MS = 20_000;
const MAX_REPLY_BYTES = 32 * 1024 * 1024;
const MAX_REDIRECTS = 3;

/** A connection that is not saved yet has no id, and is never refreshed. */
export type Credentials = Pick<Connection, 'sealedCredential' | 'account'> &
  Partial<Pick<Connection, 'id' | 'status' | 'tokenExpiresAt'>>;

/** For conditional requests. The host is always asked, so nothing here outlives a right to it. */
const lastReplies = new LRUCache<string, OutboundResponse>({
  maxSize: 64 * 1024 * 1024,
  maxEntrySize: 16 * 1024 * 1024,
  sizeCalculation: ({ body }) => body.length + 2000,
});

function searchOf(query: Query = ''): string {
  const given =
    typeof query === 'string' ? [] : Object.entries(query).filter(([, value]) => value !== undefined);
  const search =
    typeof query === 'string'
      ? query
      : given.map(([name, value]) => `${name}=${encodeURIComponent(value ?? '')}`).join('&');
  return search && `?${search}`;
}

/** The token follows only within the API. The query is kept, because Bitbucket redirects a diff without its page. */
function redirectOf(url: string, { status, headers }: OutboundResponse): string | undefined {
  if (![301, 302, 307, 308].includes(status)) return undefined;
  const [from, to] = [new URL(url), URL.parse(String(headers.location), url)];
  if (to?.origin !== from.origin) return undefined;
  const lost = [...from.searchParams].filter(([name]) => !to.searchParams.has(name));
  for (const [name, value] of lost) to.searchParams.append(name, value);
  return to.href;
}

interface Sending {
  body?: string;
  maxBytes?: number;
}

export function openUpstream(resources: Resources, host: GitHost, stored: Credentials): Upstream {
  const { gitOutbound, settings, vault } = resources;
  const integration = gitIntegration(settings, host);
  let connection = stored;

  async function sendOnce(
    url: string,
    { body, maxBytes = MAX_REPLY_BYTES }: Sending,
  ): Promise<OutboundResponse> {
    const { secret } = credentialOf(vault, connection);
    const key = `${stored.id ?? ''} ${url}`;
    const last = body === undefined && stored.id ? lastReplies.get(key) : undefined;
    const headers = {
      authorization: host.authorization?.(secret) ?? `Bearer ${secret}`,
      accept: 'application/json, */*',
      'user-agent': 'Braid',
      ...(last && { 'if-none-match': String(last.headers.etag) }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
    };
    const limits = { timeoutMs: TIMEOUT_MS, maxResponseBytes: maxBytes };
    const reply = await gitOutbound
      .send({ url, method: body ? 'POST' : 'GET', headers, body, ...limits })
      .catch((error: unknown) => {
        throw error instanceof BraidError
          ? new BraidError(error.code, error.message, { provider: host.name })
          : error;
      });
    if (last && reply.status === 304)
      return { ...last, headers: { ...last.headers, link: reply.headers.link ?? last.headers.link } };
    if (reply.status === 200 && reply.headers.etag && !body && stored.id) lastReplies.set(key, reply);
    return reply;
  }

  async function follow(url: string, sending: Sending, hops = 0): Promise<OutboundResponse> {
    const reply = await sendOnce(url, sending);
    const next = hops < MAX_REDIRECTS && redirectOf(url, reply);
    return next ? follow(next, sending, hops + 1) : reply;
  }

  async function send(url: string, sending: Sending = {}): Promise<OutboundResponse> {
    const isStale = (connection.tokenExpiresAt?.getTime() ?? Infinity) < Date.now() + 10_000;
    if (isStale && stored.id)
      connection = await refresh(resources, integration, { ...connection, id: stored.id });
    if (connection.status === 'reconnect')
      throw new BraidError('RECONNECT_REQUIRED', `The ${host.label} account must be connected again.`, {
        provider: host.name,
      });

    const used = connection;
    let reply = await follow(url, sending);
    if (refusesToken(reply.status) && !isStale && stored.id && credentialOf(vault, used).refreshToken) {
      connection = await refresh(resources, integration, { ...used, id: stored.id });
      if (connection.status === 'connected') reply = await follow(url, sending);
    }
    if (![200, 201, 204].includes(reply.status)) throw failureOf(host, reply);
    if (reply.body.length < MAX_REPLY_BYTES) return reply;
    throw new BraidError('UPSTREAM_FAILED', `${host.label} sent more than 32 MB.`, { provider: host.name });
  }

  function jsonOf({ body, status }: OutboundResponse): unknown {
    try {
      return status === 204 ? [] : JSON.parse(body.toString());
    } catch {
      throw new BraidError('UPSTREAM_FAILED', `${host.label} did not answer in JSON.`, {
        provider: host.name,
        upstreamStatus: status,
      });
    }
  }

  const at = (baseUrl: string): Upstream => ({
    async get<Body>(path: string, query?: Query): Promise<UpstreamReply<Body>> {
      const reply = await send(baseUrl + path + searchOf(query));
      return { body: jsonOf(reply) as Body, headers: reply.headers };
    },
    text: async (path) => (await send(baseUrl + path)).body.toString(),
    bytes: async (path, query, most) =>
      (await send(baseUrl + path + searchOf(query), { maxBytes: most })).body,
    post: async <Body>(path: string, body: object): Promise<Body> =>
      jsonOf(await send(baseUrl + path, { body: JSON.stringify(body) })) as Body,
    at,
    settings,
    organization: (stored.account as { organization?: string } | null | undefined)?.organization,
  });
  return at(integration.apiBaseUri);
}
