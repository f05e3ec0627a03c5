import { parse as parseQuery } from 'node:querystring';
import { isGitScope, SYSTEM } from '@braid/access';
import type { AuthorizationRequest } from '@braid/calls';
import { BraidError, parseInput } from '@braid/errors';
import { listOf, pageRoute, Redirect, returnPath } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import { flowCookie } from '../../providers/connections/flow-cookie.js';
import { beginGitFlow, type Ending } from '../accounts/flow.js';
import { originOf } from '../addresses.js';
import { saveConsent } from './choices.js';
import { unsealCustomer } from './customers.js';
import { CONNECT, consentView, type Visit } from './views.js';
import { arrive, returning, visitOf } from './visit.js';

const AUTHORIZE = '/oauth/authorize';

const approval = z.object({
  request: z.string(),
  repository: z.unknown().optional(),
  permission: z.unknown().optional(),
});
const connecting = z.object({ provider: z.string(), ticket: z.string(), returnTo: z.string().optional() });

async function check(context: IntegrationsContext, query: unknown): Promise<AuthorizationRequest | Redirect> {
  const request = await context.call(SYSTEM, 'auth.checkAuthorization', {
    query,
    origin: originOf(context.caller),
  });
  return 'errorLocation' in request ? new Redirect(request.errorLocation) : request;
}

const requestOf = ({ self }: Visit): string => self.slice(self.indexOf('?') + 1);

export const consentRoutes: Route<Resources>[] = [
  pageRoute(
    'GET',
    AUTHORIZE,
    'Asks a customer to let an app read their repositories.',
    async (context, { url, query }, reply) => {
      const request = await check(context, query);
      if (request instanceof Redirect) return request;
      const scopes = request.scopes.filter(isGitScope);
      // All else is a member's to give.
      if (scopes.length === 0) return new Redirect(url.replace(/^[^?]*/, '/v1/oauth/authorize'));
      const visit = await arrive(context, reply, request.client, AUTHORIZE);
      return consentView(context, visit, scopes, requestOf(visit));
    },
  ),

  pageRoute(
    'POST',
    `${AUTHORIZE}/approve`,
    "Records a customer's consent, and returns to the app with a code.",
    async (context, { body }, reply) => {
      const form = parseInput(approval, body);
      const query = { ...parseQuery(form.request) };
      const request = await check(context, query);
      if (request instanceof Redirect) return request;
      const customer = await returning(context, reply, request.client.id, query);
      const visit = await visitOf(context, reply, request.client, customer, AUTHORIZE, query);
      const offered = request.scopes.filter(isGitScope);
      const scopes = offered.filter((scope) => listOf(form.permission).includes(scope));
      try {
        const consent = await saveConsent(context, customer, visit.choices, {
          repositories: listOf(form.repository),
          permissions: scopes,
        });
        const { location } = await context.call(SYSTEM, 'auth.issueCode', {
          query,
          origin: originOf(context.caller),
          scopes,
          ...consent,
        });
        return new Redirect(location);
      } catch (error) {
        if (!(error instanceof BraidError) || error.code !== 'VALIDATION_FAILED') throw error;
        reply.status(400);
        return consentView(context, { ...visit, problem: error.message }, offered, requestOf(visit));
      }
    },
  ),

  pageRoute(
    'GET',
    `${AUTHORIZE}/deny`,
    'Returns to the app with access_denied.',
    async (context, { query }, reply) => {
      const request = await check(context, query);
      if (request instanceof Redirect) return request;
      await returning(context, reply, request.client.id, query);
      return new Redirect(request.deniedLocation);
    },
  ),

  // A POST, which no other origin can send: a link would let anyone have a victim's account connected to their own.
  pageRoute(
    'POST',
    CONNECT,
    'Sends a customer to a git host, to connect their account.',
    async (context, { body }, reply) => {
      const { provider, ticket, returnTo } = parseInput(connecting, body);
      const { id, projectId, ref } = await unsealCustomer(context, 'connect', ticket);
      const to = returnPath(returnTo);
      const ending: Ending = to ? { as: 'redirect', to } : { as: 'page' };
      const holder = { projectId, customerId: id, ownerUserId: id, ownerId: `customer:${ref}` };
      const begun = await beginGitFlow(context, hostNamed(provider), { holder, ending });
      reply.header('set-cookie', flowCookie(begun, begun.callbackUrl));
      return new Redirect(begun.location);
    },
  ),
];
