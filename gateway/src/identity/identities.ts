import { hash, randomBytes } from 'node:crypto';
import { type Credential, type Identity, SYSTEM } from '@braid/access';
import type { Call, CallOutput } from '@braid/calls';
import { LRUCache } from 'lru-cache';
import type { AccessChanges } from './access-changes.js';

export type Identify = (credential: Credential, address?: string) => Promise<Identity>;

interface Lookup {
  mark: number;
  answer: Promise<CallOutput<'auth.identify'>>;
}

/**
 * Asks the auth service about a credential once, and again only when its holder's access changes.
 * A gateway that starts later knows nothing yet, so it has no revocations to catch up on.
 */
export function cacheIdentities(call: Call, changes: AccessChanges): Identify {
  // The time limit keeps an API key's `lastUsedAt` near the truth.
  const lookups = new LRUCache<string, Lookup>({ max: 50_000, ttl: 15 * 60_000 });
  const salt = randomBytes(16).toString('hex');

  return async (credential, address) => {
    const key =
      credential.kind === 'token'
        ? credential.token
        : `\n${hash('sha256', salt + JSON.stringify(credential))}`;
    const known = lookups.get(key);
    if (known) {
      const { identity, subjects } = await known.answer;
      if (changes.noneSince(known.mark, subjects) && (identity.expiresAt ?? Infinity) > Date.now())
        return identity;
    }

    const lookup = { mark: changes.mark(), answer: call(SYSTEM, 'auth.identify', { credential, address }) };
    lookups.set(key, lookup);
    try {
      return (await lookup.answer).identity;
    } catch (error) {
      lookups.delete(key);
      throw error;
    }
  };
}
