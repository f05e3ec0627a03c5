import { requireAdmin, requireClient } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { html, pageRoute, returnPath } from '@braid/hosted-pages';
import { type Route, route } from '@braid/http';
import { inTenant } from '@braid/service';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import { Provider } from '../../git-hosts/contract/shapes.js';
import { callbackQuery } from '../../providers/connections/authorize.js';
import { flowCookie } from '../../providers/connections/flow-cookie.js';
import { resultMessages } from '../../providers/connections/routes.js';
import { connectWithToken } from './connect-with-token.js';
import { beginGitFlow, type Ending, finishGitFlow } from './flow.js';
import { GitConnection, type Holder } from './git-connection.js';
import {
  disconnectGitAccount,
  getGitConnection,
  listAllGitConnections,
  listGitConnections,
} from './manage-connections.js';

const BASE = '/v1/connections';
const RESULT = '/app/connected';
const NOBODY = { ownerUserId: '00000000-0000-0000-0000-000000000000', ownerId: 'anonymous' };

const flag = z.stringbool().default(false);
const startQuery = z.object({
  web: flag,
  popup: flag,
  redirect: flag,
  returnTo: z.string().optional(),
  tenantId: z.string().optional(),
});

/** A stranger's connection is nobody's, and is of no use until the admin key grants it to a client. */
async function holderOf(
  context: IntegrationsContext,
  { web, tenantId }: z.infer<typeof startQuery>,
): Promise<Holder> {
  const caller = requireClient(context.caller);
  if (caller.kind === 'anonymous' && !web) {
    const project = tenantId
      ? await context.call(caller, 'auth.findProject', { idOrSlug: tenantId })
      : caller.project;
    if (!project) throw new BraidError('NOT_FOUND', `There is no project "${tenantId ?? ''}".`);
    return { ...NOBODY, projectId: project.id };
  }
  const { project, user } = (await inTenant(context, tenantId)).caller;
  return { projectId: project.id, ownerUserId: user.id, ownerId: user.username };
}

export const gitConnectionRoutes: Route<Resources>[] = [
  route('GET', BASE, listAllGitConnections, {
    reply: presenter(z.object({ data: listAllGitConnections.output }), (data) => ({ data })),
  }),
  route('POST', `${BASE}/manual`, connectWithToken, {
    allow: requireAdmin,
    status: 201,
    location: ({ id }) => `${BASE}/${id}`,
  }),
  route('GET', `${BASE}/:id`, getGitConnection, { allow: requireAdmin }),
  route('DELETE', `${BASE}/:id`, disconnectGitAccount, { allow: requireAdmin }),
  route('GET', '/v1/account/connections', listGitConnections, {
    reply: presenter(z.object({ data: listGitConnections.output }), (data) => ({ data })),
  }),
  {
    method: 'GET',
    url: '/v1/auth/:provider/start',
    summary: 'Begins to connect a git account with OAuth.',
    query: startQuery,
    replies: {
      200: z.object({ provider: Provider, authorizationUrl: z.string(), state: z.string() }),
      302: null,
    },
    async handle(context, { params, query }, reply) {
      const options = parseInput(startQuery, query);
      const [holder, host] = [await holderOf(context, options), hostNamed(params.provider)];
      const inBrowser = options.web || options.popup;
      const ending: Ending =
        inBrowser && !options.popup
          ? { as: 'redirect', to: returnPath(options.returnTo) ?? '/app/dashboard' }
          : { as: inBrowser ? 'page' : 'json' };
      // A program hands the address to a browser that has none of its cookies.
      const isBound = inBrowser || options.redirect;
      const begun = await beginGitFlow(
        context,
        host,
        { holder: isBound ? holder : { ...holder, ...NOBODY }, ending },
        isBound,
      );
      reply.header('cache-control', 'no-store');
      if (!isBound) return { provider: host.name, authorizationUrl: begun.location, state: begun.state };
      reply
        .status(302)
        .headers({ location: begun.location, 'set-cookie': flowCookie(begun, begun.callbackUrl) });
      return undefined;
    },
  },
  {
    method: 'GET',
    url: '/v1/auth/:provider/callback',
    summary: 'Where a git host sends the browser back.',
    query: callbackQuery,
    replies: { 200: z.object({ connection: GitConnection }), 302: null },
    entrance: true,
    async handle(context, { params, query, headers }, reply) {
      const { ending, connection, failure } = await finishGitFlow(
        context,
        hostNamed(params.provider),
        query,
        headers.cookie,
      );
      reply.header('cache-control', 'no-store');
      if (ending ? ending.as === 'json' : !headers.accept?.includes('text/html')) {
        if (failure) throw new BraidError('BAD_REQUEST', resultMessages[failure]);
        return { connection };
      }
      const goesBack = ending?.as === 'redirect' && (!failure || failure === 'denied');
      reply
        .status(302)
        .header('location', goesBack ? ending.to : `${RESULT}?result=${failure ?? 'connected'}`);
      return undefined;
    },
  },
  pageRoute('GET', RESULT, 'Says whether a git host was connected.', (_context, { query }) => {
    const { result } = parseInput(
      z.object({ result: z.enum(Object.keys(resultMessages) as (keyof typeof resultMessages)[]) }),
      query,
    );
    return Promise.resolve({
      title: result === 'connected' ? 'Account connected' : 'Nothing was connected',
      body: html`<p>${resultMessages[result]}</p>`,
    });
  }),
];
