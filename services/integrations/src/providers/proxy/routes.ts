import type { Readable } from 'node:stream';
import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import type { Route } from '@braid/http';
import type { OutboundStream } from '@braid/outbound';
import { parseUseCaseInput } from '@braid/use-cases';
import type { Resources } from '../../context.js';
import { ProxiedRequest, proxyRequest } from './proxy-request.js';

const PASSED_BACK =
  /^(content-(type|length|encoding|disposition|range|language)|accept-ranges|etag|last-modified|link|retry-after|(x-)?ratelimit.*|x-(total|next|per|page).*)$/;
const PASSED_ON = ['accept', 'range', 'if-none-match', 'if-modified-since'];

/** The provider's page must not run as one of Braid's, or be cached for another user. */
const GUARDS = {
  'content-security-policy': "sandbox; default-src 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'private, no-store',
};

function passBack(
  { status, headers, body }: OutboundStream,
  reply: Parameters<Route<Resources>['handle']>[2],
): Readable {
  reply.status(status).headers({
    ...Object.fromEntries(Object.entries(headers).filter(([name]) => PASSED_BACK.test(name))),
    ...GUARDS,
  });
  return body;
}

/** The status and the body are the provider's. */
const replies = Object.fromEntries([200, 201, 202, 204, 206].map((status) => [status, '*/*']));

export const proxyRoutes: Route<Resources>[] = [
  {
    method: 'POST',
    url: '/api/integrations/:id/request',
    summary: "Sends a request to the provider with the connection's credential, and streams its reply.",
    body: ProxiedRequest,
    exactNumbers: true,
    replies,
    async handle(context, { params: { id = '' }, body }, reply) {
      requireMember(context.caller);
      return passBack(await proxyRequest(context, id, parseUseCaseInput(ProxiedRequest, body)), reply);
    },
  },
  {
    method: 'GET',
    url: '/api/integrations/:id/request/*',
    summary: "Reads a path at the provider with the connection's credential, and streams its reply.",
    replies,
    async handle(context, request, reply) {
      requireMember(context.caller);
      // From the raw URL, because the router has decoded the parameter.
      const url = request.url.replace(/^(\/[^/]*){4}\/+/, '/');
      const headers = Object.fromEntries(
        Object.entries(request.headers).filter(([name]) => PASSED_ON.includes(name)),
      );
      return passBack(
        await proxyRequest(context, request.params.id ?? '', parseInput(ProxiedRequest, { url, headers })),
        reply,
      );
    },
  },
];
