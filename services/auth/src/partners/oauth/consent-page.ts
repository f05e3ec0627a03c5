import { isGitScope, scopeCatalogue } from '@braid/access';
import { html, type Page, pageRoute, Redirect } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import type { AuthContext, Resources } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { issuerOf } from '../../core/issuer.js';
import { loginPage } from '../../members/sessions/pages.js';
import { type CheckedRequest, checkRequest, grantCode } from './authorize.js';

const AUTHORIZE = '/v1/oauth/authorize';

/** The form posts to the page's own address, so the request is checked again in full. */
export const consentRoutes: Route<Resources>[] = (['GET', 'POST'] as const).map((method) =>
  pageRoute(
    method,
    AUTHORIZE,
    'Asks a member to let an OAuth client act as them.',
    async (context, { url, query, body }) => {
      const { caller, prisma } = context;
      const request = await checkRequest(context, query, issuerOf(caller));
      if ('errorLocation' in request) return new Redirect(request.errorLocation);
      // Access to git hosts is a customer's to give, and not a member's.
      if (request.scopes.some(isGitScope)) return new Redirect(url.replace(/^[^?]*/, '/oauth/authorize'));

      const { client, scopes } = request;
      if (caller.kind !== 'member' || caller.project.id !== client.projectId)
        return loginPage(
          context,
          { project: client.projectId, returnTo: url },
          `to continue to ${client.name}`,
        );
      if (method === 'GET') return consentPage(context, request, caller.user.username);
      if ((body as { decision?: unknown } | undefined)?.decision !== 'approve')
        return new Redirect(request.deniedLocation);

      await record(prisma, caller, 'clientAuthorized', client.id, { details: { scopes } });
      return new Redirect(await grantCode(context, request, { scopes, userId: caller.user.id }));
    },
  ),
);

async function consentPage(
  { prisma }: AuthContext,
  { client, scopes, redirectUri }: CheckedRequest,
  username: string,
): Promise<Page> {
  const bundles = await prisma.bundle.findMany({
    where: { grants: { some: { clientId: client.id } } },
    distinct: 'name',
    take: 20,
  });
  const { host, protocol } = new URL(redirectUri);
  const body = html`<p class="muted">${client.description}</p>
    <p>It will act as <strong>${username}</strong>, and never with more rights than you have. It asks to:</p>
    <ul>
      ${scopeCatalogue.map(({ name, description }) => scopes.includes(name) && html`<li>${description}</li>`)}
      <li>
        Run the operations that your admins approve for it
        ${bundles.length > 0 && html`<small>(now: ${bundles.map(({ name }) => name).join(', ')})</small>`}
      </li>
    </ul>
    <form method="post" class="row">
      <button class="primary" name="decision" value="approve">Allow</button>
      <button name="decision" value="deny">Deny</button>
      <small>You go back to ${host || protocol}</small>
    </form>`;
  return { title: `Allow ${client.name}?`, body };
}
