import { Readable } from 'node:stream';
import { BraidError } from '@braid/errors';
import type { Outbound } from '@braid/outbound';

const MAX_REPLY_BYTES = 64 * 1024 * 1024;
const NO_BODY = [204, 205, 304];

/** A `fetch` for libraries that call an address which a user supplied. It obeys the outbound client's rules. */
export function guardedFetch(
  outbound: Outbound,
): (url: string | URL | Request, init?: RequestInit) => Promise<Response> {
  return async (url, { method = 'GET', headers, body, signal } = {}) => {
    const reply = await outbound.open({
      url: url instanceof Request ? url.url : url.toString(),
      method,
      headers: Object.fromEntries(new Headers(headers) as unknown as Iterable<[string, string]>),
      body: typeof body === 'string' ? body : undefined,
      signal: signal ?? undefined,
    });
    async function* bounded(): AsyncIterable<Buffer> {
      let size = 0;
      for await (const chunk of reply.body as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > MAX_REPLY_BYTES)
          throw new BraidError('UPSTREAM_FAILED', 'The reply is over 64 MB.');
        yield chunk;
      }
    }
    // An abort may come before anyone reads, and would then end the process.
    reply.body.on('error', () => undefined);
    const init = {
      status: reply.status,
      headers: Object.entries(reply.headers).map(([name, value]): [string, string] => [name, String(value)]),
    };
    if (!NO_BODY.includes(reply.status))
      return new Response(Readable.toWeb(Readable.from(bounded())) as ReadableStream, init);
    reply.discard();
    return new Response(null, init);
  };
}
