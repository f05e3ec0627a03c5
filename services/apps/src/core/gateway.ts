import { type ClientCaller, ON_BEHALF_HEADER } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Dispatcher } from 'undici';
import type { Resources } from '../context.js';
import type { ApiRequest } from '../manifest/authorize.js';

const MAX_REPLY_BYTES = 16 * 1024 * 1024;

/** Calls Braid's own REST API as the caller, so that the service which answers makes its usual checks. */
export async function requestAs(
  { loopback, gatewayUrl, signer }: Resources,
  caller: ClientCaller,
  { method, url, headers, body }: ApiRequest,
  signal?: AbortSignal,
): Promise<Dispatcher.ResponseData> {
  const origin = await gatewayUrl();
  if (!origin) throw new BraidError('UNAVAILABLE', 'Braid is still starting.');
  const signed = { ...headers, [ON_BEHALF_HEADER]: await signer.sign(caller, 'on behalf') };
  return loopback
    .request({ origin: new URL(origin).origin, method, path: url, headers: signed, body, signal })
    .catch((cause: unknown) => {
      throw new BraidError('UNAVAILABLE', 'The gateway cannot be reached.', {}, { cause });
    });
}

export function jsonRequest(method: string, url: string, body?: unknown): ApiRequest {
  if (body === undefined) return { method, url, headers: {} };
  return {
    method,
    url,
    headers: { 'content-type': 'application/json' },
    body: Buffer.from(JSON.stringify(body)),
  };
}

export async function readUpTo(stream: AsyncIterable<Buffer>, what: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_REPLY_BYTES)
      throw new BraidError('PAYLOAD_TOO_LARGE', `${what} may take 16 MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The body is parsed if it is JSON, and otherwise text. */
export async function readReply({
  statusCode,
  headers,
  body,
}: Dispatcher.ResponseData): Promise<{ status: number; body: unknown }> {
  const text = (await readUpTo(body, 'A reply')).toString();
  try {
    return {
      status: statusCode,
      body: String(headers['content-type']).includes('json') ? JSON.parse(text) : text,
    };
  } catch {
    return { status: statusCode, body: text };
  }
}
