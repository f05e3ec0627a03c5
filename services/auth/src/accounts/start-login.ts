import { BraidError } from '@braid/errors';
import type { Activity } from '@braid/events';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import { type EndUser, type Profile, toProfile } from '../end-users/end-user.js';
import type { Realm } from '../realms/realm.js';
import { fromNow } from '../time.js';
import { issueAccessToken } from '../tokens/access-token.js';

export interface Tokens {
  accessToken: string;
  refreshToken: string;
}

export type SignedIn = Tokens & { user: Profile };

export const REFRESH_PREFIX = 'braid_refresh_';

export function wrongCredentials(): BraidError {
  return new BraidError('AUTH_INVALID_CREDENTIALS', 'The email address or the password is wrong.');
}

/** For the audit log, where the request itself is anonymous. */
export function actingAs(realm: Realm, user: EndUser): Partial<Activity> {
  return {
    actor: { kind: 'endUser', id: user.id, name: user.email },
    details: { environment: realm.environmentName },
  };
}

/** A login must outlast both of its tokens. */
export function loginExpiry({ settings }: Realm): Date {
  return fromNow(Math.max(settings.accessTokenSeconds, settings.refreshTokenSeconds));
}

export async function startLogin(context: AuthContext, realm: Realm, user: EndUser): Promise<SignedIn> {
  const refreshToken = newSecret(REFRESH_PREFIX);
  const login = await context.prisma.$transaction(async (transaction) => {
    // A reset or a disabling that came while the password was being checked wins.
    const { count } = await transaction.endUser.updateMany({
      where: { id: user.id, passwordHash: user.passwordHash, enabled: true },
      data: { lastLoginAt: new Date() },
    });
    if (count === 0) throw wrongCredentials();
    await transaction.loginFailure.deleteMany({ where: { realmId: realm.id, email: user.email } });
    await record(transaction, context.caller, 'endUserSignedIn', user.email, actingAs(realm, user));
    return transaction.login.create({
      data: {
        userId: user.id,
        sealedSecret: context.vault.seal('login-secret', newSecret('')),
        expiresAt: loginExpiry(realm),
        refreshTokens: {
          create: {
            tokenHash: hashSecret(refreshToken),
            expiresAt: fromNow(realm.settings.refreshTokenSeconds),
          },
        },
      },
    });
  });
  const profile = toProfile(user);
  return {
    accessToken: await issueAccessToken(context, realm, profile, login.id),
    refreshToken,
    user: profile,
  };
}
