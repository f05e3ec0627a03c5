import type { IncomingHttpHeaders } from 'node:http';
import { SESSION_COOKIE } from '@braid/access';
import { serialize } from 'cookie';
import type { NewSession } from './sign-in.js';

/** Without a session, it clears the cookie. */
export function sessionCookie(headers: IncomingHttpHeaders, session?: NewSession): string {
  const { token = '', expiresAt: expires = new Date(0) } = session ?? {};
  // These need no trust: a client that lies only withholds the cookie from itself.
  const secure = headers['x-forwarded-proto'] === 'https' || headers.origin?.startsWith('https:');
  return serialize(SESSION_COOKIE, token, { httpOnly: true, sameSite: 'lax', path: '/', expires, secure });
}
