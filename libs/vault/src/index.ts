import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import { isStored, type Purpose, type StoredPurpose, type TokenPurpose } from './purposes.js';

/** Encrypts the secrets that Braid must be able to read back, with a key for each purpose. */
export interface Vault {
  seal(purpose: StoredPurpose, plain: string): string;
  open(purpose: StoredPurpose, sealed: string): string;
  /** A token that a client can hold and send back, but can neither read nor change. */
  issueToken(purpose: TokenPurpose, claims: object, seconds: number): string;
  /** Undefined unless Braid issued it for this purpose. An expired one opens, so that the caller can say so. */
  openToken<Claims>(purpose: TokenPurpose, token: string): OpenedToken<Claims> | undefined;
  /** A keyed hash, by which equal secrets can be told and none can be guessed. */
  digest(purpose: keyof typeof DIGEST_KEYS, plain: string): string;
}

export interface OpenedToken<Claims> {
  claims: Claims;
  /** In milliseconds since the epoch. */
  expiresAt: number;
  isExpired: boolean;
}

/** The first format named no purpose. */
const WITHOUT_PURPOSE = 'v1';
const DIGEST_KEYS = { firewall: 'braid digest', peers: 'braid digest peers' };
const TAG_BYTES = 16;

const labelFor = (purpose: Purpose): string => `v2.${purpose}`;
const labelOf = (sealed: string): string => sealed.split('.').slice(0, -3).join('.');

/** A sealed value is `<label>.<iv>.<tag>.<ciphertext>`, in base64url, under AES-256-GCM with its label's key. */
function createCipher(encryptionKey: string): {
  derive: (name: string) => Buffer;
  encrypt: (label: string, plain: string) => string;
  decrypt: (sealed: string) => string;
} {
  const keys = new Map<string, Buffer>();
  function derive(name: string): Buffer {
    const key = keys.get(name) ?? Buffer.from(hkdfSync('sha256', encryptionKey, '', name, 32));
    keys.set(name, key);
    return key;
  }
  const keyOf = (label: string): Buffer =>
    derive(label === WITHOUT_PURPOSE ? 'braid vault' : `braid vault ${label}`);

  return {
    derive,
    encrypt(label, plain) {
      const iv = randomBytes(12);
      const cipher = createCipheriv('aes-256-gcm', keyOf(label), iv);
      const ciphertext = Buffer.concat([cipher.update(plain, 'utf8'), cipher.final()]);
      const parts = [iv, cipher.getAuthTag(), ciphertext].map((part) => part.toString('base64url'));
      return [label, ...parts].join('.');
    },
    decrypt(sealed) {
      const parts = sealed.split('.').slice(-3);
      const [iv, tag, ciphertext] = parts.map((part) => Buffer.from(part, 'base64url'));
      if (!iv || !tag || !ciphertext) throw new Error('This is not a sealed secret.');
      const decipher = createDecipheriv('aes-256-gcm', keyOf(labelOf(sealed)), iv, {
        authTagLength: TAG_BYTES,
      }).setAuthTag(tag);
      return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString('utf8');
    },
  };
}

export function createVault(encryptionKey: string): Vault {
  const { derive, encrypt, decrypt } = createCipher(encryptionKey);
  return {
    digest: (purpose, plain) =>
      createHmac('sha256', derive(DIGEST_KEYS[purpose])).update(plain).digest('hex'),
    seal: (purpose, plain) => encrypt(labelFor(purpose), plain),
    open(purpose, sealed) {
      const label = labelOf(sealed);
      // Only Braid writes its tables, so the place of a value in them says what it is for.
      if (label === labelFor(purpose) || (label === WITHOUT_PURPOSE && isStored(purpose)))
        return decrypt(sealed);
      throw new Error(`This was not sealed for ${purpose}.`);
    },
    issueToken: (purpose, claims, seconds) =>
      encrypt(labelFor(purpose), JSON.stringify({ claims, expiresAt: Date.now() + seconds * 1000 })),
    openToken<Claims>(purpose: TokenPurpose, token: string) {
      // Node decodes base64 leniently, which would give one token many spellings.
      const isCanonical = token
        .split('.')
        .slice(-3)
        .every((part) => Buffer.from(part, 'base64url').toString('base64url') === part);
      if (!isCanonical || labelOf(token) !== labelFor(purpose)) return undefined;
      try {
        const { claims, expiresAt } = JSON.parse(decrypt(token)) as Partial<OpenedToken<Claims>>;
        return claims && expiresAt ? { claims, expiresAt, isExpired: expiresAt <= Date.now() } : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/** Moves sealed values from one key to another. Each keeps its purpose. */
export function createResealer(oldKey: string, newKey: string): (sealed: string) => string {
  const [from, to] = [createCipher(oldKey), createCipher(newKey)];
  return (sealed) => to.encrypt(labelOf(sealed), from.decrypt(sealed));
}
