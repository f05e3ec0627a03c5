import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { NO_STORE } from '../../core/secrets.js';
import { sessionCookie } from './cookie.js';
import { NewSession, signIn } from './sign-in.js';
import { signOut } from './sign-out.js';

export const sessionRoutes = [
  route('POST', '/api/auth/login', signIn, {
    entrance: true,
    headers: NO_STORE,
    reply: presenter(NewSession, (session, { request, reply }) => {
      reply.header('set-cookie', sessionCookie(request.headers, session));
      return session;
    }),
  }),
  route('POST', '/api/auth/logout', signOut, {
    status: 204,
    reply: presenter(z.void(), (_nothing, { request, reply }) => {
      reply.header('set-cookie', sessionCookie(request.headers));
    }),
  }),
];
