import { createHmac } from 'node:crypto';
import { requireClient } from '@braid/access';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { hashSecret } from '../../core/secrets.js';
import { fromNow } from '../../core/time.js';
import { openRealm, type Realm } from '../realms/realm.js';
import { invalidToken, issueAccessToken } from './access-token.js';
import { toProfile, withRoles } from './end-user.js';
import { invalidAccountInput } from './input.js';
import { actingAs, loginExpiry, REFRESH_PREFIX, Tokens } from './start-login.js';

/** Two tabs of one browser may refresh at about the same time. */
const GRACE_SECONDS = 10;

const request = z.object({ refreshToken: z.string().min(1).max(1024) });

export const refreshTokens = useCase({
  description: "Exchanges an end user's refresh token for new tokens.",
  allow: requireClient,
  input: request,
  output: Tokens,
  invalid: invalidAccountInput,
  async run(context, { refreshToken: presented }) {
    const { prisma, vault } = context;
    const realm = await openRealm(context);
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
  },
});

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
