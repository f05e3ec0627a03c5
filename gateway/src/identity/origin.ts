import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { HttpServer } from '@braid/http';
import proxyAddress from '@fastify/proxy-addr';

/** What is known of a request beyond its headers. */
interface Origin {
  address: string;
  method: string;
}

// Kept beside the headers and not among them, where a client could write it.
const origins = new WeakMap<IncomingHttpHeaders, Origin>();

/** `X-Forwarded-For` is believed only as far as it was written by the trusted proxies. */
export function noteOrigins(server: HttpServer, trustedProxies: string[]): void {
  const isTrusted = proxyAddress.compile(trustedProxies);
  const note = (request: IncomingMessage): void => {
    const forwarded = trustedProxies.length > 0 && 'x-forwarded-for' in request.headers;
    const address = forwarded ? proxyAddress(request, isTrusted) : request.socket.remoteAddress;
    origins.set(request.headers, { address: address ?? '', method: request.method ?? '' });
  };
  server.server.prependListener('request', note);
  // A listener for upgrades would keep Node from refusing them, so it only joins one that is there.
  server.addHook('onListen', () => {
    if (server.server.listenerCount('upgrade') > 0) server.server.prependListener('upgrade', note);
  });
}

export function addressOf(headers: IncomingHttpHeaders): string | undefined {
  return origins.get(headers)?.address;
}

/**
 * Whether a page of another origin may have made the browser send this, with the user's cookie, to change something.
 * Browsers set both headers themselves, and a request with neither comes from no browser.
 */
export function mayBeForged(headers: IncomingHttpHeaders): boolean {
  const method = origins.get(headers)?.method;
  if ((method === 'GET' || method === 'HEAD') && !headers.upgrade) return false;
  const site = headers['sec-fetch-site'];
  if (site) return site !== 'same-origin' && site !== 'none';
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== headers.host;
}
