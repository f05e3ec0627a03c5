import { isGitScope, SYSTEM } from '@braid/access';
import type { PublicClient } from '@braid/calls';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { listOf, type Page, pageRoute, Redirect } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import type { IntegrationsContext, Resources } from '../../context.js';
import type { Customer } from '../../generated/client.js';
import { removeGitConnection, withHost } from '../accounts/git-connection.js';
import { choicesOf, saveConsent } from './choices.js';
import { revokeConsent, standingOf } from './standing.js';
import { managementPathOf, managementView, type Visit } from './views.js';
import { arrive, returning, visitOf } from './visit.js';

const PAGE = '/app/company/apps/:clientId';
async function clientOf(context: IntegrationsContext, clientId = ''): Promise<PublicClient> {
  const client = await context.call(SYSTEM, 'auth.findClient', { clientId });
  if (!client) throw new BraidError('NOT_FOUND', 'The app that sent you here is not registered.');
  return client;
}

async function show(context: IntegrationsContext, visit: Visit): Promise<Page> {
  return managementView(context, visit, await standingOf(context, visit.customer));
}

type Act = (
  context: IntegrationsContext,
  customer: Customer,
  form: Record<string, unknown>,
  client: PublicClient,
) => Promise<unknown>;

/** A form of the page. It goes back there, or shows it with what was wrong. */
function action(path: string, summary: string, act: Act): Route<Resources> {
  return pageRoute('POST', PAGE + path, summary, async (context, { params, body, query }, reply) => {
    const form = { ...(query as object), ...(body as object), ...params };
    const client = await clientOf(context, params.clientId);
    const customer = await returning(context, reply, client.id, form);
    try {
      await act(context, customer, form, client);
      return new Redirect(`${managementPathOf(client)}?customer_ref=${encodeURIComponent(customer.ref)}`);
    } catch (error) {
      if (!(error instanceof BraidError) || error.code !== 'VALIDATION_FAILED') throw error;
      const visit = await visitOf(context, reply.status(400), client, customer, managementPathOf(client), {});
      return show(context, { ...visit, problem: error.message });
    }
  });
}

export const managementRoutes: Route<Resources>[] = [
  pageRoute(
    'GET',
    PAGE,
    'Where a customer changes or ends what an app may read.',
    async (context, { params }, reply) => {
      const client = await clientOf(context, params.clientId);
      return show(context, await arrive(context, reply, client, managementPathOf(client)));
    },
  ),
  action(
    '/update',
    'Changes what a customer lets an app read.',
    async (context, customer, { repository, permission }, { id: clientId, scopes }) => {
      const choices = await choicesOf(context, customer);
      if (!choices.consent)
        throw new BraidError(
          'VALIDATION_FAILED',
          'There is nothing to change. Approve the app from its own site first.',
        );
      const permissions = scopes.filter((scope) => isGitScope(scope) && listOf(permission).includes(scope));
      const { consentId } = await saveConsent(context, customer, choices, {
        repositories: listOf(repository),
        permissions,
      });
      await context.call(SYSTEM, 'auth.changeConsentScopes', { clientId, consentId, scopes: permissions });
    },
  ),
  action('/revoke', "Ends an app's access to a customer's repositories.", revokeConsent),
  action(
    '/connections/:connectionId/disconnect',
    "Removes one of a customer's git accounts.",
    async (context, customer, { connectionId }) => {
      const where = { id: String(connectionId), customerId: customer.id };
      const connection =
        isUuid(where.id) && (await context.prisma.connection.findFirst({ where, include: withHost }));
      if (!connection) throw new BraidError('NOT_FOUND', 'You have no such connection.');
      await removeGitConnection(context, connection);
    },
  ),
];
