import { requireClient } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { field, hidden, html, type Page, pageRoute, Redirect, returnPath } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import { isFirstRun } from '../invitations/first-admin.js';
import { findProject } from '../projects/find-project.js';
import { sessionCookie } from './cookie.js';
import { signIn, signInTo } from './sign-in.js';
import { signOut } from './sign-out.js';

export const LOGIN = '/app/login';
export const DASHBOARD = '/app/dashboard';

const loginForm = z.object({
  project: z.string().optional(),
  returnTo: z.string().optional(),
  username: z.string().optional(),
  email: z.string().optional(),
  password: z.string().optional(),
});

export async function loginPage(
  context: AuthContext,
  { project, returnTo, username }: z.infer<typeof loginForm>,
  purpose = '',
  problem?: string,
): Promise<Page> {
  const found = project ? await findProject(context, { idOrSlug: project }) : null;
  const hasSaml = found && (await context.prisma.samlProvider.count({ where: { projectId: found.id } })) > 0;
  const saml =
    hasSaml && `/v1/saml/${found.slug}/login?returnTo=${encodeURIComponent(returnTo ?? DASHBOARD)}`;
  const isEmpty = !found && (await isFirstRun(context.prisma));
  const body = html`${problem && html`<p role="alert">${problem}</p>`}
    ${isEmpty && html`<p class="muted">Setting Braid up? Open the link that it printed as it started.</p>`}
    <form method="post" action="${LOGIN}">
      ${hidden({ returnTo })} ${field('Username', 'username', { value: username, autocomplete: 'username' })}
      ${field('Password', 'password', { type: 'password', autocomplete: 'current-password' })}
      ${found ? hidden({ project }) : field('Project, if several know you by this name', 'project', { optional: true })}
      <p class="row">
        <button class="primary">Sign in</button>
        ${saml && html`<a class="button" href="${saml}">Use single sign-on</a>`}
        ${!found && context.settings.BRAID_DEVELOPER_SIGNUP && html`<a href="/app/signup">Sign up</a>`}
      </p>
    </form>`;
  return { title: `Sign in ${purpose}`.trim(), body };
}

export const sessionPages: Route<Resources>[] = [
  ...[LOGIN, '/app/developer/login'].flatMap((url) => [
    pageRoute<Resources>('GET', url, 'The form with which a member signs in.', (context, { query }) =>
      loginPage(context, parseInput(loginForm, query)),
    ),
    pageRoute<Resources>(
      'POST',
      url,
      'Signs a member in, and sets the session cookie.',
      async (context, { body, headers }, reply) => {
        const { email, ...form } = parseInput(loginForm, body);
        try {
          const session = await signInTo(
            context,
            form.project || requireClient(context.caller).project.id,
            parseInput(signIn.input, { username: email, ...form }),
          );
          reply.header('set-cookie', sessionCookie(headers, session));
          return new Redirect(returnPath(form.returnTo) ?? DASHBOARD);
        } catch (error) {
          if (!(error instanceof BraidError) || error.status !== 401) throw error;
          reply.status(401);
          return loginPage(context, form, '', 'The username or the password is wrong.');
        }
      },
    ),
  ]),
  pageRoute(
    'GET',
    '/app/logout',
    'Signs the member out, and clears the session cookie.',
    async (context, { headers }, reply) => {
      // Another site's link must not sign anyone out.
      if (headers['sec-fetch-site'] === 'cross-site') return new Redirect(DASHBOARD);
      if (context.caller.kind === 'member' && context.caller.sessionId) await signOut(context, {});
      reply.header('set-cookie', sessionCookie(headers));
      return new Redirect(LOGIN);
    },
  ),
];
