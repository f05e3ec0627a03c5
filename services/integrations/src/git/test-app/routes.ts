import { hash, randomBytes } from 'node:crypto';
import { BraidError, parseInput } from '@braid/errors';
import { field, html, type Page, pageRoute, Redirect } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import { originOf } from '../addresses.js';
import { callApi, PROBES, probesFor } from './probes.js';
import { keepSession, type Session, sessionOf } from './session.js';

const HOME = '/testapp';

const short = z.string().trim().max(200);
const config = z.object({
  clientId: short.min(1),
  clientSecret: short.min(1),
  customerRef: short.optional(),
});
const callback = z.object({ state: z.string(), code: z.string().optional(), error: z.string().optional() });

const random = (): string => randomBytes(32).toString('base64url');
const callbackOf = ({ caller }: IntegrationsContext): string => `${originOf(caller)}${HOME}/callback`;

function homePage(
  context: IntegrationsContext,
  { clientId, customerRef = '', state = '', verifier = '', accessToken }: Session,
): Page {
  const authorize = new URLSearchParams({
    response_type: 'code',
    client_id: clientId ?? '',
    redirect_uri: callbackOf(context),
    customer_ref: customerRef,
    state,
    code_challenge: hash('sha256', verifier, 'base64url'),
    code_challenge_method: 'S256',
  });
  const connected = html`<p>Connected. Each probe calls the API with the token that this app was given.</p>
    <ul>
      ${Object.keys(PROBES).map((name) => html`<li><a href="${HOME}/live/${name}">${name}</a></li>`)}
    </ul>
    <form method="post" action="${HOME}/disconnect" class="row">
      <a
        class="button"
        href="/app/company/apps/${encodeURIComponent(clientId ?? '')}?customer_ref=${encodeURIComponent(customerRef)}"
        >Manage access</a
      >
      <button class="danger">Disconnect</button>
    </form>`;
  const setUp = html`<p>
      This is a sample partner. <a href="/app/dashboard">Create an app</a> with the redirect address
      <code>${callbackOf(context)}</code>, and enter its credentials.
    </p>
    <form method="post" action="${HOME}/config">
      ${field('Client id', 'clientId', { value: clientId })}
      ${field('Client secret', 'clientSecret', { type: 'password' })}
      ${field('Customer reference', 'customerRef', { value: customerRef, optional: true })}
      <p class="row">
        <button>Save</button>
        ${clientId && html`<a class="button primary" href="/oauth/authorize?${authorize.toString()}">Connect repositories</a>`}
      </p>
    </form>`;
  return { title: 'Test app', body: accessToken ? connected : setUp };
}

export const testAppRoutes: Route<Resources>[] = [
  pageRoute(
    'GET',
    HOME,
    'A sample partner app, with which to try a client.',
    (context, { headers }, reply) => {
      const session = { state: random(), verifier: random(), ...sessionOf(context, headers) };
      keepSession(context, reply, session);
      return Promise.resolve(homePage(context, session));
    },
  ),
  pageRoute(
    'POST',
    `${HOME}/config`,
    'Tells the sample app which client to use.',
    (context, { body }, reply) => {
      keepSession(context, reply, parseInput(config, body));
      return Promise.resolve(new Redirect(HOME));
    },
  ),
  pageRoute(
    'GET',
    `${HOME}/callback`,
    'Where the sample app gets its code.',
    async (context, { headers, query }, reply) => {
      const { state: expected, verifier, ...session } = sessionOf(context, headers);
      const { state, code, error } = parseInput(callback, query);
      if (!expected || state !== expected)
        throw new BraidError('BAD_REQUEST', 'This answer is not to a request from this browser.');
      keepSession(context, reply, session);
      if (!code) throw new BraidError('FORBIDDEN', `Nothing was connected (${error ?? 'no code'}).`);
      const { clientId, clientSecret } = session;
      const body = {
        grant_type: 'authorization_code',
        clientId,
        clientSecret,
        code,
        redirect_uri: callbackOf(context),
        code_verifier: verifier,
      };
      const { accessToken, error: refusal } = (await callApi<Session>(context, '/oauth/token', { body }))
        .body;
      if (!accessToken)
        throw new BraidError('BAD_REQUEST', `The code gave no token. ${refusal?.message ?? ''}`);
      reply.removeHeader('set-cookie');
      keepSession(context, reply, { ...session, accessToken });
      return new Redirect(HOME);
    },
  ),
  pageRoute(
    'POST',
    `${HOME}/disconnect`,
    "Revokes the sample app's token.",
    async (context, { headers }, reply) => {
      const { accessToken: token, ...session } = sessionOf(context, headers);
      if (token)
        await callApi(context, '/v1/oauth/revoke', {
          body: { clientId: session.clientId, clientSecret: session.clientSecret, token },
        });
      keepSession(context, reply, session);
      return new Redirect(HOME);
    },
  ),
  ...Object.entries(PROBES).map(([name, outline]): Route<Resources> => ({
    ...outline,
    method: 'GET',
    url: `${HOME}/live/${name}`,
    entrance: true,
    async handle(context, { headers, query }, reply) {
      reply.header('cache-control', 'no-store');
      return probesFor(context, sessionOf(context, headers).accessToken)[name]?.(
        query as Record<string, string>,
      );
    },
  })),
];
