import { pageRoute, Redirect, returnPath } from '@braid/hosted-pages';
import { FLOW_COOKIE_PREFIX, type Route, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { parse, serialize } from 'cookie';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { sessionCookie } from '../sessions/cookie.js';
import { DASHBOARD } from '../sessions/pages.js';
import { beginLogin } from './begin-login.js';
import { configureSaml, noSaml, readSaml, removeSaml } from './configure-saml.js';
import { finishLogin } from './finish-login.js';
import { LOGIN_SECONDS, openServiceProvider } from './service-provider.js';
import { SamlSettings } from './settings.js';

const CONFIG = '/v1/saml/config';
const COOKIE = `${FLOW_COOKIE_PREFIX}saml`;

export const samlRoutes: Route<Resources>[] = [
  route('PUT', CONFIG, configureSaml),
  route('GET', CONFIG, readSaml, {
    reply: presenter(SamlSettings, (settings) => settings ?? Promise.reject(noSaml())),
  }),
  route('DELETE', CONFIG, removeSaml),
  {
    method: 'GET',
    url: '/v1/saml/:project/metadata',
    entrance: true,
    summary: "Braid's metadata, for the identity provider.",
    replies: { 200: 'application/samlmetadata+xml' },
    async handle(context, { params }, reply) {
      const { saml } = await openServiceProvider(context, params.project);
      reply.type('application/samlmetadata+xml');
      return saml.generateServiceProviderMetadata(null);
    },
  },
  pageRoute(
    'GET',
    '/v1/saml/:project/login',
    'Sends the browser to the identity provider.',
    async (context, { params, query }, reply) => {
      const returnTo = returnPath((query as { returnTo?: unknown }).returnTo);
      const { location, browserSecret } = await beginLogin(context, params.project, returnTo);
      const attributes = {
        path: '/v1/saml',
        maxAge: LOGIN_SECONDS,
        httpOnly: true,
        secure: true,
        sameSite: 'none',
      } as const;
      if (browserSecret) reply.header('set-cookie', serialize(COOKIE, browserSecret, attributes));
      return new Redirect(location);
    },
  ),
  {
    ...pageRoute<Resources>(
      'POST',
      '/v1/saml/:project/acs',
      "Takes the identity provider's answer, and signs the member in.",
      async (context, { params, body, headers }, reply) => {
        const { session, returnTo } = await finishLogin(
          context,
          params.project,
          body,
          parse(headers.cookie ?? '')[COOKIE],
        );
        // The Origin header is the provider's here, and says nothing of how Braid is reached.
        reply.header(
          'set-cookie',
          sessionCookie({ ...headers, origin: context.settings.BRAID_PUBLIC_URL }, session),
        );
        return new Redirect(returnTo ?? DASHBOARD);
      },
    ),
    page: false,
    protocol: true,
    body: z.object({ SAMLResponse: z.string() }),
    replies: { 302: null },
  },
];
