import { createSecretKey } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import type { Caller } from './caller.js';

export const PRINCIPAL_HEADER = 'x-braid-principal';
/** Carries a principal the other way: from a service that calls the public API on a caller's behalf. */
export const ON_BEHALF_HEADER = 'x-braid-on-behalf';

const LIFETIME_SECONDS = 60;
const CACHED_PRINCIPALS = 10_000;

/**
 * The one door that a principal opens: a service's public API, the internal calls that one part answers,
 * or the gateway's public API on a caller's behalf.
 */
export type Audience = `${string} requests` | `${string} calls` | 'on behalf';

/** Carries a verified caller between the gateway and the services. */
export interface PrincipalSigner {
  sign(caller: Caller, audience: Audience): Promise<string>;
  verify(header: unknown, audience: Audience): Promise<Caller>;
}

interface Claims {
  caller: Caller;
  aud: Audience;
  exp: number;
}

/** Both directions are cached, so a busy caller costs no cryptography per request. */
export function createPrincipalSigner(signingKey: string): PrincipalSigner {
  const key = createSecretKey(signingKey, 'utf8');
  const signed = new LRUCache<string, string>({ max: CACHED_PRINCIPALS, ttl: (LIFETIME_SECONDS / 2) * 1000 });
  const verified = new LRUCache<string, Claims>({ max: CACHED_PRINCIPALS });

  return {
    async sign(caller, audience) {
      const identity = audience + JSON.stringify(caller);
      const known = signed.get(identity);
      if (known) return known;
      const principal = await new SignJWT({ caller })
        .setProtectedHeader({ alg: 'HS256' })
        .setAudience(audience)
        .setExpirationTime(`${LIFETIME_SECONDS}s`)
        .sign(key);
      signed.set(identity, principal);
      return principal;
    },
    async verify(header, audience) {
      const principal = typeof header === 'string' ? header : '';
      const known = verified.get(principal);
      if (known?.aud === audience && known.exp * 1000 > Date.now()) return known.caller;
      try {
        const { payload } = await jwtVerify<Claims>(principal, key, {
          algorithms: ['HS256'],
          audience,
          requiredClaims: ['exp'],
        });
        verified.set(principal, payload);
        return payload.caller;
      } catch (cause) {
        throw new BraidError('UNAUTHENTICATED', 'This request was not signed by the gateway.', {}, { cause });
      }
    },
  };
}
