import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { BraidError } from '@braid/errors';
import type { HttpServer } from '@braid/http';
import type { FastifyReply } from 'fastify';

const FOLDER = new URL('../../console/dist/', import.meta.url);
const API_PATH = /^\/(api|v1|auth|internal|assets)\//;
const TYPES: Record<string, string | undefined> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The nonce is for the styles that the editor and the dialogs add. Frames hold apps, which are sandboxed. */
const policy = (nonce: string): string =>
  `default-src 'none'; script-src 'self'; style-src 'self' 'nonce-${nonce}'; img-src 'self' data:; font-src 'self'; ` +
  `connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`;

async function sendPage(reply: FastifyReply): Promise<FastifyReply> {
  const nonce = randomBytes(16).toString('base64');
  const page = await readFile(new URL('index.html', FOLDER), 'utf8');
  return reply
    .type('text/html; charset=utf-8')
    .headers({ 'content-security-policy': policy(nonce), 'cache-control': 'no-store' })
    .send(page.replaceAll('STYLE_NONCE', nonce));
}

/** The console routes in the browser, so it gets every page that no other route claims. */
export async function serveConsole(server: HttpServer): Promise<void> {
  server.get('/', (_request, reply) => sendPage(reply));
  server.get('/*', ({ url, headers }, reply) =>
    headers.accept?.includes('text/html') && !API_PATH.test(url) ? sendPage(reply) : reply.callNotFound(),
  );

  const names = new Set(await readdir(new URL('assets/', FOLDER)));
  const zipped = new Map<string, Buffer>();
  server.get<{ Params: { name: string } }>('/assets/:name', async ({ params: { name }, headers }, reply) => {
    if (!names.has(name)) throw new BraidError('NOT_FOUND', `The console has no file ${name}.`);
    const read = (): Promise<Buffer> => readFile(new URL(`assets/${name}`, FOLDER));
    // A file's name holds the hash of its content.
    reply
      .type(TYPES[extname(name)] ?? 'application/octet-stream')
      .headers({ 'cache-control': 'public, max-age=31536000, immutable', vary: 'accept-encoding' });
    if (!headers['accept-encoding']?.includes('gzip')) return reply.send(await read());
    if (!zipped.has(name)) zipped.set(name, await promisify(gzip)(await read()));
    return reply.header('content-encoding', 'gzip').send(zipped.get(name));
  });
}
