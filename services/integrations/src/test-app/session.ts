import type { IncomingHttpHeaders } from 'node:http';
import { FLOW_COOKIE_PREFIX } from '@braid/http';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import type { IntegrationsContext, Resources } from '../context.js';
import { originOf } from '../git/discovery-routes.js';

const COOKIE = `${FLOW_COOKIE_PREFIX}testapp`;

/** What a partner's backend would keep for one visitor. Here it is encrypted in a cookie. */
export interface Session {
  clientId?: string;
  clientSecret?: string;
  customerRef?: string;
  state?: string;
  verifier?: string;
  accessToken?: string;
}

export function sessionOf({ vault }: Resources, { cookie = '' }: IncomingHttpHeaders): Session {
  try {
    return JSON.parse(vault.open('test-app', parse(cookie)[COOKIE] ?? '')) as Session;
  } catch {
    return {};
  }
}

export function keepSession(
  { vault, caller }: IntegrationsContext,
  reply: FastifyReply,
  session: Session,
): void {
  const secure = originOf(caller).startsWith('https:');
  reply.header(
    'set-cookie',
    serialize(COOKIE, vault.seal('test-app', JSON.stringify(session)), {
      path: '/testapp',
      httpOnly: true,
      sameSite: 'lax',
      secure,
    }),
  );
}
