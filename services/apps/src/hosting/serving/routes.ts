import { BraidError } from '@braid/errors';
import { route, type Route, type RouteRequest } from '@braid/http';
import { wrappedIn } from '@braid/use-cases';
import type { Resources } from '../../context.js';
import type { View } from '../../stores/app-view.js';
import { openWebhook } from '../server-code/webhooks.js';
import { openToken } from '../views/tokens.js';
import { openView } from '../views/view.js';
import { listWidgets } from '../views/widgets.js';
import { serveCode, serveView } from './serve.js';

type Handler = Route<Resources>['handle'];

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
/** The token is the only credential here, so any origin may read the reply. A sandboxed page has none to name. */
const OPEN_TO_PAGES = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' };

/** The URL after its first `count` segments, as it was sent. */
const below = ({ url }: RouteRequest, count: number): string =>
  url.replace(new RegExp(`^(/[^/?]*){${count}}`), '');

const byToken: Handler = (context, request, reply) => {
  const { token = '' } = request.params;
  reply.headers(OPEN_TO_PAGES);
  return serveView(context, {
    request,
    reply,
    token,
    url: below(request, 3),
    open: (purpose) => openToken(context, token, purpose),
  });
};

const byApp: Handler = (context, request, reply) => {
  const url = below(request, 4);
  const inQuery = /^\/(api\/|_\/)/.test(url) ? undefined : (request.query as Record<string, unknown>).token;
  const given = request.headers['x-view-token'] ?? inQuery;
  const token = typeof given === 'string' ? given : undefined;
  const open = async (purpose: 'files' | 'calls'): Promise<View> => {
    if (token === undefined) return openView(context, request.params.id ?? '');
    const view = await openToken(context, token, purpose);
    const { id, ownerId, slug } = view.app;
    if ([id, `${ownerId}:${slug}`, slug].includes(request.params.id ?? '')) return view;
    throw new BraidError('FORBIDDEN', 'The token is for another app.');
  };
  return serveView(context, { request, reply, token, url, open });
};

const byWebhook: Handler = async (context, request, reply) => {
  const view = await openWebhook(
    context,
    request.params.id,
    (request.query as Record<string, unknown>).token,
  );
  return serveCode(context, view, 'webhooks', { request, reply, url: below(request, 4) });
};

/** An app's files and code answer with whatever they like. */
const replies = { '2XX': '*/*' };

export const viewRoutes: Route<Resources>[] = [
  route('GET', '/api/apps/:id/widgets', listWidgets, { reply: wrappedIn('widgets', listWidgets.output) }),
  {
    method: 'GET',
    url: '/api/apps/:id/view',
    summary: "Opens an app's first page.",
    replies: { 200: 'text/html' },
    handle: byApp,
  },
  ...METHODS.flatMap((method) => [
    {
      method,
      url: '/api/apps/:id/view/*',
      summary: "Reaches an app's files, its server routes, or the API within its manifest.",
      rawBody: true,
      replies,
      handle: byApp,
    },
    {
      method,
      url: '/api/app-views/:token/*',
      summary: "Reaches an app's files, server routes or API with a view's token or a link.",
      rawBody: true,
      entrance: true,
      replies,
      handle: byToken,
    },
    {
      method,
      url: '/api/apps/:id/_hook/*',
      summary: "Runs one of an app's webhooks, with its `token` as the only credential.",
      rawBody: true,
      entrance: true,
      replies,
      handle: byWebhook,
    },
  ]),
  {
    method: 'OPTIONS',
    url: '/api/app-views/:token/*',
    summary: "Answers the CORS preflight of an app's sandboxed page.",
    entrance: true,
    replies: { 204: null },
    handle(_context, { headers }, reply) {
      reply.status(204).headers({
        ...OPEN_TO_PAGES,
        'access-control-allow-methods': METHODS.join(', '),
        'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
        'access-control-max-age': '600',
      });
      return Promise.resolve();
    },
  },
];
