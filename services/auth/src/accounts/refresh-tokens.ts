import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext, Transaction } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { hashSecret } from '../credentials/secrets.js';
import { toProfile, withRoles } from '../end-users/end-user.js';
import { openRealm, type Realm } from '../realms/realm.js';
import { fromNow } from '../time.js';
import { invalidToken, issueAccessToken } from '../tokens/access-token.js';
import { parseAccountInput } from './input.js';
import { actingAs, loginExpiry, REFRESH_PREFIX, type Tokens } from './start-login.js';

/** Two tabs of one browser may refresh at about the same time. */
const GRACE_SECONDS = 10;

const request = z.object({ refreshToken: z.string().min(1).max(1024) });

export async function refreshTokens(context: AuthContext, input: unknown): Promise<Tokens> {
  const { prisma, vault } = context;
  const realm = await openRealm(context);
  const { refreshToken: presented } = parseAccountInput(request, input);
  const login = await prisma.login.findFirst({
    where: {
      user: { realmId: realm.id, enabled: true },
      refreshTokens: { some: { tokenHash: hashSecret(presented), expiresAt: { gt: new Date() } } },
    },
    include: { user: { include: withRoles } },
  });
  if (!login) throw invalidToken();

  const { id, user } = login;
  const refreshToken = await prisma.$transaction(async (transaction) => {
    // This locks the login, so its refreshes take turns.
    const { count } = await transaction.login.updateMany({
      where: { id },
      data: { expiresAt: loginExpiry(realm) },
    });
    if (count === 0) throw invalidToken();
    return rotate(transaction, realm, vault.open('login-secret', login.sealedSecret), presented);
  });
  if (refreshToken)
    return { accessToken: await issueAccessToken(context, realm, toProfile(user), id), refreshToken };

  // One of the token's two holders is a thief, and there is no telling which.
  await changeAccess(context, [id], async (transaction) => {
    await transaction.login.deleteMany({ where: { id } });
    await record(transaction, context.caller, 'refreshTokenReused', user.email, actingAs(realm, user));
  });
  throw invalidToken();
}
refreshTokens.input = request;

/**
 * The login's newest token, or nothing if `presented` was used too long ago. Each token follows from the one
 * before, so a second tab is given what the first was, and a login never forks into two chains.
 */
async function rotate(
  transaction: Transaction,
  realm: Realm,
  secret: string,
  presented: string,
): Promise<string | undefined> {
  const after = (token: string): string =>
    REFRESH_PREFIX + createHmac('sha256', secret).update(token).digest('base64url');
  const read = (token: string): Promise<{ loginId: string; usedAt: Date | null } | null> =>
    transaction.refreshToken.findUnique({ where: { tokenHash: hashSecret(token) } });

  const stored = await read(presented);
  if (!stored) throw invalidToken();
  let next = after(presented);
  if (stored.usedAt) {
    if (stored.usedAt < fromNow(-GRACE_SECONDS)) return undefined;
    while ((await read(next))?.usedAt) next = after(next);
    return next;
  }
  await transaction.refreshToken.update({
    where: { tokenHash: hashSecret(presented) },
    data: { usedAt: new Date() },
  });
  await transaction.refreshToken.create({
    data: {
      tokenHash: hashSecret(next),
      loginId: stored.loginId,
      expiresAt: fromNow(realm.settings.refreshTokenSeconds),
    },
  });
  return next;
}
