import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { ByteRange } from '@braid/blobs';
import { BraidError } from '@braid/errors';
import type { RouteReply, RouteRequest } from '@braid/http';
import contentDisposition from 'content-disposition';
import parseRange from 'range-parser';
import type { Resources } from '../../context.js';
import type { Entry } from '../../stores/records.js';
import { keyOf } from '../tree/blobs.js';
import { nameOf } from '../tree/paths.js';

const CACHED_BYTES = 1024 * 1024;

/** A user's file never runs as one of Braid's pages. */
export const INERT = {
  'content-security-policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
  'x-content-type-options': 'nosniff',
};

/** Sets the reply's headers and returns its body, for all of the file or the range that was asked for. */
export async function sendContent(
  { blobs, caches }: Resources,
  { headers, method }: RouteRequest,
  reply: RouteReply,
  { blob, contentType }: Pick<Entry, 'blob' | 'contentType'>,
): Promise<Buffer | Readable | undefined> {
  const size = Number(blob?.size ?? 0);
  const etag = `"${blob?.id ?? 'empty'}"`;
  reply.headers({ etag, 'accept-ranges': 'bytes', 'cache-control': 'private, no-cache' });
  if (headers['if-none-match']?.includes(etag) || headers['if-none-match'] === '*')
    return void reply.status(304);

  const range =
    headers.range && (headers['if-range'] ?? etag) === etag ? rangeOf(headers.range, size, reply) : undefined;
  reply.header('content-type', contentType ?? 'application/octet-stream');
  if (!blob) return Buffer.alloc(0);
  if (size > CACHED_BYTES) {
    reply.header('content-length', range ? range.end - range.start + 1 : size);
    // Fastify would read a whole stream to answer HEAD.
    return blobs.read(keyOf(blob.id), method === 'HEAD' ? { start: 0, end: 0 } : range);
  }
  const bytes = caches.smallBlobs.get(blob.id) ?? (await buffer(await blobs.read(keyOf(blob.id))));
  caches.smallBlobs.set(blob.id, bytes);
  return range ? bytes.subarray(range.start, range.end + 1) : bytes;
}

/** A header that cannot be read, or that asks for several ranges, gets the whole file. */
function rangeOf(header: string, size: number, reply: RouteReply): ByteRange | undefined {
  const longSuffix = /^bytes=-(\d+)$/.exec(header);
  const ranges = parseRange(size, longSuffix && Number(longSuffix[1]) > size ? 'bytes=0-' : header, {
    combine: true,
  });
  if (ranges === -1 && /^bytes=[\d, -]+$/.test(header)) {
    reply.header('content-range', `bytes */${size}`);
    throw new BraidError('RANGE_NOT_SATISFIABLE', `The file has ${size} bytes.`);
  }
  const range =
    typeof ranges === 'object' && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
  if (range) reply.status(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
  return range;
}

export function sendFile(
  resources: Resources,
  request: RouteRequest,
  reply: RouteReply,
  file: Entry,
): Promise<unknown> {
  const { download } = request.query as Record<string, unknown>;
  const name = nameOf(file.path);
  // Browsers read the plain name as they like unless it is ASCII, so any other goes in `filename*`.
  const fallback = name.replace(/[^ -~]/gu, '_');
  const type = ['true', '1', ''].includes(String(download)) ? 'attachment' : 'inline';
  reply.headers({ ...INERT, 'content-disposition': contentDisposition(name, { type, fallback }) });
  // Chromium's viewer refuses a sandbox, and gives a PDF no access to the origin.
  if (file.contentType === 'application/pdf') reply.removeHeader('content-security-policy');
  return sendContent(resources, request, reply, file);
}
