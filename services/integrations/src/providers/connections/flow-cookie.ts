import { FLOW_COOKIE_PREFIX } from '@braid/http';
import { parse, serialize } from 'cookie';

export const STATE_LIFETIME_SECONDS = 600;

/** Named after its state, so that two tabs can each connect something. */
const nameOf = (state: string): string => FLOW_COOKIE_PREFIX + state.slice(0, 8);

/** Only a browser that has it can finish the authorization. */
export function flowCookie(
  { state, browserSecret }: { state: string; browserSecret: string },
  callbackUrl: string,
): string {
  const { pathname: path, protocol } = new URL(callbackUrl);
  return serialize(nameOf(state), browserSecret, {
    path,
    maxAge: STATE_LIFETIME_SECONDS,
    httpOnly: true,
    sameSite: 'lax',
    secure: protocol === 'https:',
  });
}

export function browserSecretIn(cookies: string | undefined, state: string): string {
  return parse(cookies ?? '')[nameOf(state)] ?? '';
}
