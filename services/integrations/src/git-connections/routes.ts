import { requireAdmin, requireClient, requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { html, pageRoute, returnPath } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import { inTenant } from '@braid/service';
import { z } from 'zod';
import { flowCookie } from '../connections/flow-cookie.js';
import { sentences } from '../connections/routes.js';
import type { IntegrationsContext, Resources } from '../context.js';
import { hostNamed } from '../git/hosts/index.js';
import { beginGitFlow, type Ending, finishGitFlow } from './flow.js';
import {
  connectByHand,
  type Holder,
  listGitConnections,
  openGitConnection,
  removeGitConnection,
  toGitConnection,
} from './git-connection.js';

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

const forAdminKey: Route<Resources>[] = [
  {
    method: 'GET',
    url: BASE,
    handle: async (context) => ({ data: await listGitConnections(context, { inEveryProject: true }) }),
  },
  {
    method: 'POST',
    url: `${BASE}/manual`,
    body: connectByHand.input,
    async handle(context, { body }, reply) {
      const connection = await connectByHand(context, body);
      reply.status(201).header('location', `${BASE}/${connection.id}`);
      return connection;
    },
  },
  {
    method: 'GET',
    url: `${BASE}/:connectionId`,
    handle: async (context, { params }) =>
      toGitConnection(await openGitConnection(context, params.connectionId)),
  },
  {
    method: 'DELETE',
    url: `${BASE}/:connectionId`,
    async handle(context, { params }, reply) {
      await removeGitConnection(context, await openGitConnection(context, params.connectionId));
      reply.status(204);
    },
  },
];

export const gitConnectionRoutes: Route<Resources>[] = [
  ...forAdminKey.map((route): Route<Resources> => ({
    ...route,
    handle: (context, request, reply) =>
      route.handle({ ...context, caller: requireAdmin(context.caller) }, request, reply),
  })),
  {
    method: 'GET',
    url: '/v1/account/connections',
    async handle(context, { query }) {
      requireMember(context.caller);
      return {
        data: await listGitConnections(await inTenant(context, parseInput(startQuery, query).tenantId)),
      };
    },
  },
  {
    method: 'GET',
    url: '/v1/auth/:provider/start',
    async handle(context, { params, query }, reply) {
      const wishes = parseInput(startQuery, query);
      const [holder, host] = [await holderOf(context, wishes), hostNamed(params.provider)];
      const inBrowser = wishes.web || wishes.popup;
      const ending: Ending =
        inBrowser && !wishes.popup
          ? { as: 'redirect', to: returnPath(wishes.returnTo) ?? '/app/dashboard' }
          : { as: inBrowser ? 'page' : 'json' };
      // A program hands the address to a browser that has none of its cookies.
      const isBound = inBrowser || wishes.redirect;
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
        if (failure) throw new BraidError('BAD_REQUEST', sentences[failure]);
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
      z.object({ result: z.enum(Object.keys(sentences) as (keyof typeof sentences)[]) }),
      query,
    );
    return Promise.resolve({
      title: result === 'connected' ? 'Account connected' : 'Nothing was connected',
      body: html`<p>${sentences[result]}</p>`,
    });
  }),
];
