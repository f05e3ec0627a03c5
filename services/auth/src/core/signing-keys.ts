import { isUuid, lockUntilCommit } from '@braid/database';
import { type CryptoKey, exportJWK, generateKeyPair, importJWK, type JWK } from 'jose';
import { z } from 'zod';
import type { Resources, Transaction } from '../context.js';
import type { KeyUse, Prisma, TokenKey } from '../generated/client.js';

const SigningKey = z
  .object({
    kid: z.string().describe('As in the header of a token that it signed.'),
    kty: z.string().optional().describe('The kind of key: RSA.'),
    use: z.string().describe('Always `sig`.'),
    alg: z.string().describe('The signing algorithm.'),
    n: z.string().optional().describe('The modulus.'),
    e: z.string().optional().describe('The exponent.'),
  })
  .meta({ title: 'SigningKey', description: 'A public RSA key, as a JWK.' });

export const KeySet = z
  .object({ keys: z.array(SigningKey) })
  .meta({ title: 'KeySet', description: 'A JWKS: the keys that verify access tokens, newest first.' });

export const algorithms = { sig: 'RS256', enc: 'RSA-OAEP-256' } as const;

const unexpired = (): Prisma.TokenKeyWhereInput => ({
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

export async function generateKey(
  { vault }: Resources,
  realmId: string | null,
  use: KeyUse,
): Promise<Prisma.TokenKeyCreateManyInput> {
  const pair = await generateKeyPair(algorithms[use], { modulusLength: 2048, extractable: true });
  const { kty, n, e } = await exportJWK(pair.publicKey);
  const sealedPrivateJwk = vault.seal('token-key', JSON.stringify(await exportJWK(pair.privateKey)));
  return { realmId, use, publicJwk: { kty, n, e }, sealedPrivateJwk };
}

/** The key for new tokens, which is made on first use. With no realm, it is the OAuth server's. */
export async function currentKey(
  resources: Resources,
  realmId: string | null,
  use: KeyUse,
): Promise<TokenKey> {
  const { prisma } = resources;
  const where = { realmId, use, expiresAt: null };
  const known = await prisma.tokenKey.findFirst({ where });
  if (known) return known;
  const data = await generateKey(resources, realmId, use);
  return prisma.$transaction(async (transaction) => {
    await lockKeys(transaction, realmId);
    return (await transaction.tokenKey.findFirst({ where })) ?? transaction.tokenKey.create({ data });
  });
}

export async function lockKeys(transaction: Transaction, realmId: string | null): Promise<void> {
  await (realmId
    ? transaction.$executeRaw`SELECT FROM "Realm" WHERE id = ${realmId}::uuid FOR NO KEY UPDATE`
    : lockUntilCommit(transaction, 'oauth keys'));
}

export async function findKey({ prisma }: Resources, kid: unknown, use: KeyUse): Promise<TokenKey | null> {
  if (typeof kid !== 'string' || !isUuid(kid)) return null;
  return prisma.tokenKey.findFirst({ where: { id: kid, use, ...unexpired() } });
}

export function publicKeyOf({ publicJwk, use }: TokenKey): Promise<CryptoKey | Uint8Array> {
  return importJWK(publicJwk as JWK, algorithms[use]);
}

export function privateKeyOf(
  { vault }: Resources,
  { sealedPrivateJwk, use }: TokenKey,
): Promise<CryptoKey | Uint8Array> {
  return importJWK(JSON.parse(vault.open('token-key', sealedPrivateJwk)) as JWK, algorithms[use]);
}

/** The keys that a live token may be signed with, newest first. */
export async function keySetOf(context: Resources, realmId: string | null): Promise<z.output<typeof KeySet>> {
  await currentKey(context, realmId, 'sig');
  const keys = await context.prisma.tokenKey.findMany({
    where: { realmId, use: 'sig', ...unexpired() },
    orderBy: { createdAt: 'desc' },
  });
  return {
    keys: keys.map(({ id, publicJwk }) => ({
      ...(publicJwk as JWK),
      kid: id,
      use: 'sig',
      alg: algorithms.sig,
    })),
  };
}
