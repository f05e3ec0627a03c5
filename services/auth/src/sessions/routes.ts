import type { IncomingHttpHeaders } from 'node:http';
import { SESSION_COOKIE } from '@braid/access';
import type { Route } from '@braid/service';
import { serialize } from 'cookie';
import type { Resources } from '../context.js';
import { signIn } from './sign-in.js';
import { signOut } from './sign-out.js';

function sessionCookie(headers: IncomingHttpHeaders, token: string, expires: Date): string {
  // These need no trust: a client that lies only withholds the cookie from itself.
  const secure = headers['x-forwarded-proto'] === 'https' || headers.origin?.startsWith('https:');
  return serialize(SESSION_COOKIE, token, { httpOnly: true, sameSite: 'lax', path: '/', expires, secure });
}

export const sessionRoutes: Route<Resources>[] = [
  {
    method: 'POST',
    url: '/api/auth/login',
    entrance: true,
    async handle(context, { headers, body }, reply) {
      const session = await signIn(context, body);
      reply
        .header('set-cookie', sessionCookie(headers, session.token, session.expiresAt))
        .header('cache-control', 'no-store');
      return session;
    },
  },
  {
    method: 'POST',
    url: '/api/auth/logout',
    async handle(context, { headers }, reply) {
      await signOut(context);
      reply.status(204).header('set-cookie', sessionCookie(headers, '', new Date(0)));
    },
  },
];
