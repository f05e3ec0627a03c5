import type { IncomingHttpHeaders } from 'node:http';
import { FLOW_COOKIE_PREFIX } from '@braid/http';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import type { IntegrationsContext, Resources } from '../../context.js';
import { originOf } from '../addresses.js';

const COOKIE = `${FLOW_COOKIE_PREFIX}testapp`;
const SESSION_SECONDS = 30 * 86_400;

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
  const opened = vault.openToken<Session>('test-app', parse(cookie)[COOKIE] ?? '');
  return opened && !opened.isExpired ? opened.claims : {};
}

export function keepSession(
  { vault, caller }: IntegrationsContext,
  reply: FastifyReply,
  session: Session,
): void {
  const secure = originOf(caller).startsWith('https:');
  reply.header(
    'set-cookie',
    serialize(COOKIE, vault.issueToken('test-app', session, SESSION_SECONDS), {
      path: '/testapp',
      httpOnly: true,
      sameSite: 'lax',
      secure,
    }),
  );
}
