import { type OAuthScope, requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { field, html, type Html, listOf, type Page, pageRoute, Redirect } from '@braid/hosted-pages';
import { type Route, route } from '@braid/http';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import { sessionCookie } from '../../members/sessions/cookie.js';
import { DASHBOARD, LOGIN } from '../../members/sessions/pages.js';
import { deleteClient, updateClient } from '../clients/change-client.js';
import { createClient } from '../clients/create-client.js';
import { APPS, dashboard } from './dashboard.js';
import { describeAccount } from './describe-account.js';
import { refuseIfClosed, signUpDeveloper } from './sign-up.js';

const typed = z.object({ name: z.string().optional(), email: z.string().optional() });
const appForm = z
  .object({
    name: z.string(),
    description: z.string().optional(),
    allowedRedirectUris: z.string().default(''),
    defaultPermissions: z.unknown().optional(),
  })
  .transform(({ name, description, allowedRedirectUris, defaultPermissions }) => ({
    name,
    description: description || null,
    redirectUris: allowedRedirectUris.split(/\s+/).filter(Boolean),
    scopes: listOf(defaultPermissions) as OAuthScope[],
  }));

const isWrongInput = (error: unknown): error is BraidError =>
  error instanceof BraidError && ['VALIDATION_FAILED', 'CONFLICT'].includes(error.code);

function signUpPage({ name, email }: z.infer<typeof typed> = {}, problem?: string): Page {
  const body = html`${problem && html`<p role="alert">${problem}</p>`}
    <form method="post">
      ${field('Company or project', 'name', { value: name, autocomplete: 'organization' })}
      ${field('Email', 'email', { value: email, type: 'email', autocomplete: 'username' })}
      ${field('Password, of 8 characters or more', 'password', { type: 'password', autocomplete: 'new-password' })}
      <p class="row"><button class="primary">Sign up</button><a href="${LOGIN}">I have an account</a></p>
    </form>`;
  return { title: 'Sign up as a developer', body };
}

const isSignedIn = ({ caller }: AuthContext): boolean => caller.kind === 'member' || caller.kind === 'admin';

/** A form of the dashboard. If it gives a notice, the dashboard is shown with it. */
function action(
  url: string,
  summary: string,
  act: (context: AuthContext, form: unknown, clientId: string) => Promise<Html | undefined>,
): Route<Resources> {
  return pageRoute('POST', url, summary, async (context, { body, params }, reply) => {
    requireMember(context.caller);
    const notice = await act(context, body, params.clientId ?? '').catch((error: unknown) => {
      if (!isWrongInput(error)) throw error;
      reply.status(400);
      return html`<p role="alert">${error.message}</p>`;
    });
    return notice ? dashboard(context, notice) : new Redirect(DASHBOARD);
  });
}

export const developerPages: Route<Resources>[] = [
  ...['/app/signup', '/app/developer/signup'].flatMap((url) => [
    pageRoute<Resources>('GET', url, 'The form with which a developer signs up.', (context) => {
      refuseIfClosed(context);
      return Promise.resolve(signUpPage());
    }),
    pageRoute<Resources>(
      'POST',
      url,
      'Makes a project with the developer as its admin, and signs them in.',
      async (context, { body, headers }, reply) => {
        try {
          reply.header('set-cookie', sessionCookie(headers, await signUpDeveloper(context, body)));
          return new Redirect(DASHBOARD);
        } catch (error) {
          if (!isWrongInput(error)) throw error;
          reply.status(error.code === 'CONFLICT' ? 409 : 400);
          return signUpPage(typed.safeParse(body).data, error.message);
        }
      },
    ),
  ]),
  ...['/app/customer/signup', '/app/customer/login'].flatMap((url) =>
    (['GET', 'POST'] as const).map((method) =>
      pageRoute<Resources>(
        method,
        url,
        'Says, with 410, that customers need no account.',
        (_context, _request, reply) => {
          reply.status(410);
          return Promise.resolve({
            title: 'Customers need no account',
            body: html`<p>Connect your repositories from the app that you use.</p>`,
          });
        },
      ),
    ),
  ),
  pageRoute('GET', DASHBOARD, "A developer's OAuth clients.", async (context) =>
    isSignedIn(context) ? dashboard(context) : new Redirect(LOGIN),
  ),
  action(APPS, 'Registers an OAuth client from the dashboard.', async (context, form) => {
    const { id, name, secret } = await createClient(context, parseInput(appForm, form));
    return html`<p role="status">${name} is ready. Copy its secret now: it is not shown again.</p>
      <p>
        Client id <code id="client-id">${id}</code><br />Secret <code id="client-secret">${secret}</code>
      </p>`;
  }),
  action(`${APPS}/:clientId/update`, 'Changes an OAuth client from the dashboard.', (context, form, id) =>
    updateClient(context, { ...parseInput(appForm, form), id }).then(() => undefined),
  ),
  action(`${APPS}/:clientId/delete`, 'Deletes an OAuth client from the dashboard.', (context, _form, id) =>
    deleteClient(context, { id }).then(() => undefined),
  ),
  route('GET', '/v1/account/me', describeAccount),
];
