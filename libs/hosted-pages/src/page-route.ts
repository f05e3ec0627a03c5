import { STATUS_CODES } from 'node:http';
import { BraidError } from '@braid/errors';
import type { Route } from '@braid/http';
import type { FastifyReply } from 'fastify';
import { html } from './html.js';
import { layOut, type Page, STYLE_SOURCE } from './layout.js';

export class Redirect {
  constructor(readonly location: string) {}
}

type Draw<Resources> = (...request: Parameters<Route<Resources>['handle']>) => Promise<Page | Redirect>;

/** A route that a person opens. Its errors are pages too. */
export function pageRoute<Resources>(
  method: 'GET' | 'POST',
  url: string,
  summary: string,
  draw: Draw<Resources>,
): Route<Resources> {
  return {
    method,
    url,
    summary,
    page: true,
    async handle(context, request, reply) {
      reply.headers({ 'cache-control': 'no-store', 'referrer-policy': 'same-origin' });
      try {
        const drawn = await draw(context, request, reply);
        if (!(drawn instanceof Redirect)) return send(reply, drawn);
        reply.status(302).header('location', drawn.location);
        return undefined;
      } catch (error) {
        if (!(error instanceof BraidError)) throw error;
        const status = error.status === 422 ? 400 : error.status;
        const body = html`<p role="alert">${error.message}</p>`;
        return send(reply.status(status), { title: STATUS_CODES[status] ?? 'Error', body });
      }
    },
  };
}

function send(reply: FastifyReply, page: Page): string {
  const ancestors = page.framedBy?.join(' ') || "'none'";
  reply.type('text/html; charset=utf-8').headers({
    'content-security-policy': `default-src 'none'; style-src ${STYLE_SOURCE}; img-src data:; base-uri 'none'; frame-ancestors ${ancestors}`,
    'x-content-type-options': 'nosniff',
  });
  return layOut(page);
}
