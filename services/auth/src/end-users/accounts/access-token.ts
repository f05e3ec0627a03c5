import { randomUUID } from 'node:crypto';
import type { CallOutput } from '@braid/calls';
import { BraidError } from '@braid/errors';
import {
  compactDecrypt,
  CompactEncrypt,
  decodeProtectedHeader,
  errors,
  jwtVerify,
  type ProtectedHeaderParameters,
  SignJWT,
} from 'jose';
import type { Resources } from '../../context.js';
import { algorithms, currentKey, findKey, privateKeyOf, publicKeyOf } from '../../core/signing-keys.js';
import type { KeyUse, TokenKey } from '../../generated/client.js';
import { type Realm, toRealm } from '../realms/realm.js';
import { type Profile, toProfile, withRoles } from './end-user.js';

const ISSUER = 'braid';
const CONTENT_ENCRYPTION = 'A256GCM';

export function invalidToken(): BraidError {
  return new BraidError('AUTH_TOKEN_INVALID', 'The token is malformed, altered or revoked.');
}

export async function issueAccessToken(
  resources: Resources,
  realm: Realm,
  user: Profile,
  loginId: string,
): Promise<string> {
  const signing = await currentKey(resources, realm.id, 'sig');
  const now = Math.floor(Date.now() / 1000);
  const signed = await new SignJWT({
    email: user.email,
    roles: user.roles,
    environment: realm.environmentName,
    sid: loginId,
  })
    .setProtectedHeader({ alg: algorithms.sig, typ: 'JWT', kid: signing.id })
    .setIssuer(ISSUER)
    .setSubject(user.id)
    .setAudience(realm.projectId)
    .setJti(randomUUID())
    .setIssuedAt(now)
    .setExpirationTime(now + realm.settings.accessTokenSeconds)
    .sign(await privateKeyOf(resources, signing));
  if (!realm.settings.encryptTokens) return signed;

  const encrypting = await currentKey(resources, realm.id, 'enc');
  return new CompactEncrypt(Buffer.from(signed))
    .setProtectedHeader({ alg: algorithms.enc, enc: CONTENT_ENCRYPTION, cty: 'JWT', kid: encrypting.id })
    .encrypt(await publicKeyOf(encrypting));
}

/** Roles are read afresh and not from the claims, so that taking one away does not wait for the token to expire. */
export async function verifyAccessToken(
  resources: Resources,
  token: string,
): Promise<CallOutput<'auth.identify'>> {
  const { realmId, sid, exp } = await readClaims(resources, token).catch((error: unknown) => {
    if (error instanceof errors.JWTExpired)
      throw new BraidError('AUTH_TOKEN_EXPIRED', 'The access token has expired.');
    throw error instanceof errors.JOSEError ? invalidToken() : error;
  });
  const user = await resources.prisma.endUser.findFirst({
    where: { realmId, enabled: true, logins: { some: { id: sid } } },
    include: { ...withRoles, realm: { include: { project: { select: { id: true, slug: true } } } } },
  });
  if (!user || !toRealm(user.realm).settings.enabled) throw invalidToken();

  const { id, email, roles } = toProfile(user);
  const { project, environmentName: environment } = user.realm;
  return {
    identity: {
      kind: 'endUser',
      project,
      environment,
      user: { id, email, roles },
      sessionId: sid,
      expiresAt: exp * 1000,
    },
    subjects: [sid, id, realmId, project.id],
  };
}

/** A key belongs to one realm, so the key that verifies a token also says where it is good. */
async function readClaims(
  resources: Resources,
  token: string,
): Promise<{ realmId: string; sid: string; exp: number }> {
  const signed = token.split('.').length === 5 ? await decrypt(resources, token) : token;
  const key = await keyOf(resources, signed, 'sig');
  const { payload } = await jwtVerify<{ sid: string; exp: number }>(signed, await publicKeyOf(key), {
    algorithms: [algorithms.sig],
    issuer: ISSUER,
    requiredClaims: ['sid', 'exp'],
  });
  if (!key.realmId) throw invalidToken();
  return { realmId: key.realmId, sid: payload.sid, exp: payload.exp };
}

async function decrypt(resources: Resources, token: string): Promise<string> {
  const key = await privateKeyOf(resources, await keyOf(resources, token, 'enc'));
  const { plaintext } = await compactDecrypt(token, key, {
    keyManagementAlgorithms: [algorithms.enc],
    contentEncryptionAlgorithms: [CONTENT_ENCRYPTION],
  });
  return Buffer.from(plaintext).toString();
}

async function keyOf(resources: Resources, token: string, use: KeyUse): Promise<TokenKey> {
  // Decoders ignore the spare bits of a last character, which would let an altered token pass.
  const isCanonical = token
    .split('.')
    .every((part) => Buffer.from(part, 'base64url').toString('base64url') === part);
  const key = isCanonical && (await findKey(resources, headerOf(token).kid, use));
  if (!key) throw invalidToken();
  return key;
}

export function headerOf(token: string): ProtectedHeaderParameters {
  try {
    return decodeProtectedHeader(token);
  } catch {
    return {};
  }
}
