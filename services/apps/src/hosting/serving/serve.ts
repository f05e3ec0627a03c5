import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { type RouteReply, type RouteRequest, whenGone } from '@braid/http';
import { runRoute } from '@braid/sandbox';
import type { Resources } from '../../context.js';
import { readUpTo } from '../../core/gateway.js';
import { INERT, sendContent } from '../../files/contents/send-file.js';
import { checkPath, isServerSide } from '../../files/tree/paths.js';
import type { View } from '../../stores/app-view.js';
import { CAUSES_HEADER, hostOf } from '../server-code/host.js';
import { widgetFile } from '../versions/version.js';
import { callApi } from '../views/call-api.js';
import { renderPage, SANDBOX } from '../views/page.js';
import { issueToken } from '../views/tokens.js';
import { userOf } from '../views/view.js';

/** A request to a view. `url` is what follows the view's own address, still encoded. */
export interface ViewRequest {
  request: RouteRequest;
  reply: RouteReply;
  url: string;
  open(purpose: 'files' | 'calls'): Promise<View>;
  /** The token that it came with, if any. */
  token?: string;
}

const SERVER_ROUTE = /^\/(?:api\/_server|_)(?=[/?]|$)/;
const PASSED_ON = /^(accept|content-type|range|if-range|if-none-match|prefer|idempotency-key)$/;
const PASSED_BACK =
  /^(content-(type|length|encoding|disposition|range)|accept-ranges|etag|link|location|retry-after|x-vercel-ai.*|x-accel-buffering|x-(total|next|per|page).*)$/;
/** The gateway's signature, and whatever holds the view's token, are not for the app's code. */
const HIDDEN_FROM_CODE = /^(x-braid-|x-view-token|cookie|referer)/;

const pick = (headers: object, isKept: (name: string) => boolean): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => isKept(name)));

export async function serveView(resources: Resources, given: ViewRequest): Promise<unknown> {
  const { request, reply, url } = given;
  reply.headers({
    'content-security-policy': SANDBOX,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
  });
  if (SERVER_ROUTE.test(url))
    return serveCode(resources, await given.open('calls'), 'routes', {
      ...given,
      url: url.replace(SERVER_ROUTE, ''),
    });
  if (url.startsWith('/api/')) return serveApi(resources, await given.open('calls'), given);
  if (request.method === 'GET' || request.method === 'HEAD') return serveFile(resources, given);

  const { app, viewer } = await given.open('calls');
  // Only a session can be ended from outside, so only its tokens are renewed.
  if (url === '/_renew' && viewer?.sessionId) return { viewToken: issueToken(resources, app.id, viewer) };
  throw new BraidError('METHOD_NOT_ALLOWED', "An app's files can only be read here.");
}

export async function serveCode(
  resources: Resources,
  view: View,
  kind: 'routes' | 'webhooks',
  { request, reply, url }: Pick<ViewRequest, 'request' | 'reply' | 'url'>,
): Promise<Buffer | undefined> {
  const causedBy = String(request.headers[CAUSES_HEADER]).split(',').filter(isUuid);
  const { status, headers, body } = await runRoute(hostOf(resources, view, causedBy), kind, {
    method: request.method === 'HEAD' ? 'GET' : request.method,
    url,
    headers: pick(request.headers, (name) => !HIDDEN_FROM_CODE.test(name)),
    body: await readUpTo(request.raw.iterator({ destroyOnReturn: false }), "A request's body"),
    roles: view.roles,
    user: userOf(view),
  });
  reply.status(status).headers({ 'cache-control': 'no-store', ...headers, ...INERT });
  return body ?? Buffer.alloc(0);
}

async function serveApi(
  resources: Resources,
  view: View,
  { request, reply, url }: ViewRequest,
): Promise<unknown> {
  const bytes = await readUpTo(request.raw.iterator({ destroyOnReturn: false }), "A request's body");
  const headers = pick(request.headers, (name) => PASSED_ON.test(name));
  const outgoing = { method: request.method, url, headers, body: bytes.length > 0 ? bytes : undefined };
  const answer = await callApi(resources, view, outgoing, whenGone(reply.raw)());
  reply.status(answer.statusCode).headers({
    ...pick(answer.headers, (name) => PASSED_BACK.test(name)),
    ...INERT,
    'cache-control': 'private, no-cache',
  });
  return answer.body;
}

async function serveFile(resources: Resources, given: ViewRequest): Promise<unknown> {
  const { request, reply } = given;
  const view = await given.open('files');
  const { files, manifest } = view.version;
  const wanted = `/${request.params['*'] ?? ''}`;
  const path = checkPath(wanted.endsWith('/') ? `${wanted}index.html` : wanted);

  const [, id = ''] = /^\/_widgets\/(.+)$/.exec(path) ?? [];
  const widget = Object.hasOwn(manifest.widgets, id) ? manifest.widgets[id] : undefined;
  // An address with no extension is one of the app's own pages, such as a notification's `path`.
  const isDeepLink = !id && !/\.\w+$/.test(path) && request.headers.accept?.includes('text/html');
  const own = files.get(path);
  const file = widget
    ? widgetFile(files, widget.entry)
    : own?.directory === false
      ? own
      : isDeepLink && files.get('/index.html');
  if (!file || isServerSide(path)) throw new BraidError('NOT_FOUND', `The app has no file ${path}.`);

  const { contentType } = file;
  if (!contentType?.startsWith('text/html')) {
    const type =
      contentType && /^text\/[^;]*$/.test(contentType) ? `${contentType}; charset=utf-8` : contentType;
    return sendContent(resources, request, reply, { blob: file.blob, contentType: type });
  }
  // A page holds a token, so one that has expired gets none.
  const { app, viewer } = await given.open('calls');
  const token = given.token ?? (viewer ? issueToken(resources, app.id, viewer) : '');
  const { theme } = request.query as Record<string, unknown>;
  const html = await renderPage(resources, view, file, {
    token,
    theme,
    widget: widget && { id, refresh: widget.refresh },
  });
  reply.type('text/html; charset=utf-8').header('cache-control', 'no-store');
  return html;
}
