import { BraidError } from '@braid/errors';
import type { Activity } from '@braid/events';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { fromNow } from '../../core/time.js';
import type { Realm } from '../realms/realm.js';
import { issueAccessToken } from './access-token.js';
import { type EndUser, Profile, toProfile } from './end-user.js';

export const Tokens = z
  .object({
    accessToken: z.string().describe('Send it as a Bearer token.'),
    refreshToken: z.string().describe('Good for one refresh.'),
  })
  .meta({ title: 'AuthTokens', description: "An end user's tokens." });

export const SignedIn = Tokens.extend({ user: Profile }).meta({
  title: 'AuthLoginResult',
  description: 'An end user who has signed in, with their tokens.',
});
export type SignedIn = z.output<typeof SignedIn>;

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
