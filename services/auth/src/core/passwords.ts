import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

export const MAX_PASSWORD_LENGTH = 256;

/** The algorithm is the library's default, argon2id. It runs on the thread pool. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** Keyboards differ in how they spell an accented letter. */
const normalize = (password: string): string => password.normalize('NFKC');

export function hashPassword(password: string): Promise<string> {
  return hash(normalize(password), COST);
}

let decoy: Promise<string> | undefined;

/** Without a hash it does the same work, so that its time does not tell whether the account exists. */
export async function isRightPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  const decoyHash = await (decoy ??= hashPassword(randomUUID()));
  return verify(stored ?? decoyHash, normalize(password));
}
