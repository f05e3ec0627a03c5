import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { sessionCookie } from './cookie.js';
import { signIn } from './sign-in.js';
import { signOut } from './sign-out.js';

export const sessionRoutes: Route<Resources>[] = [
  {
    method: 'POST',
    url: '/api/auth/login',
    body: signIn.input,
    entrance: true,
    async handle(context, { headers, body }, reply) {
      const session = await signIn(context, body);
      reply.header('set-cookie', sessionCookie(headers, session)).header('cache-control', 'no-store');
      return session;
    },
  },
  {
    method: 'POST',
    url: '/api/auth/logout',
    async handle(context, { headers }, reply) {
      await signOut(context);
      reply.status(204).header('set-cookie', sessionCookie(headers));
    },
  },
];
