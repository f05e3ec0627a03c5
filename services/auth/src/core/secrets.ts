import { hash, randomBytes } from 'node:crypto';

export function newSecret(prefix: string): string {
  return prefix + randomBytes(32).toString('base64url');
}

/** Only this is stored. A secret of 256 random bits needs no slow hash. */
export function hashSecret(secret: string): string {
  return hash('sha256', secret, 'base64url');
}

/** For a reply that holds a secret. */
export const NO_STORE = { 'cache-control': 'no-store' };
