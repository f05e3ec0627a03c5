import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';

/** The browser itself keeps the page from loading anything from elsewhere. */
const POLICY =
  "default-src 'self' data: blob:; script-src 'unsafe-inline' 'unsafe-eval' blob:; style-src 'unsafe-inline'; frame-ancestors 'none'";

let zipped: Promise<Buffer> | undefined;

/** One page with everything in it. It is 9 MB, so it is loaded only when it is first asked for. */
async function render(): Promise<string> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  return renderGraphiQL({
    title: 'Braid',
    endpoint: '/graphql',
    subscriptionsProtocol: 'WS',
    defaultQuery:
      '# Put your credential under Headers: { "Authorization": "Bearer <key>" }\n{ me { username } }\n',
  });
}

export async function sendGraphiQL(reply: FastifyReply): Promise<FastifyReply> {
  reply
    .type('text/html; charset=utf-8')
    .headers({ 'content-security-policy': POLICY, vary: 'accept-encoding' });
  if (!reply.request.headers['accept-encoding']?.includes('gzip')) return reply.send(await render());
  zipped ??= render().then((page) => promisify(gzip)(page));
  return reply.header('content-encoding', 'gzip').send(await zipped);
}
