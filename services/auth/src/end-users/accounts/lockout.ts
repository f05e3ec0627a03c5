import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import { fromNow } from '../../core/time.js';
import type { LoginFailure, Prisma } from '../../generated/client.js';
import type { Realm } from '../realms/realm.js';

function locked(until: Date): BraidError {
  const lockedUntil = until.toISOString();
  return new BraidError(
    'AUTH_ACCOUNT_LOCKED',
    `Too many failed logins. Try again after ${lockedUntil}, or reset the password.`,
    { lockedUntil },
  );
}

/** The realm's addresses that are locked now. */
export async function findLocks(
  { prisma }: Resources,
  realm: Realm,
  email?: Prisma.StringFilter | string,
): Promise<LoginFailure[]> {
  const { maxFailedLogins } = realm.settings;
  if (maxFailedLogins === 0) return [];
  return prisma.loginFailure.findMany({
    where: { realmId: realm.id, email, count: { gte: maxFailedLogins }, until: { gt: new Date() } },
  });
}

export async function refuseIfLocked(resources: Resources, realm: Realm, email: string): Promise<void> {
  const [lock] = await findLocks(resources, realm, email);
  if (lock) throw locked(lock.until);
}

/** Throws if the address was locked already. Failures during a lock do not lengthen it. */
export async function countFailure({ prisma }: Resources, realm: Realm, email: string): Promise<void> {
  const { maxFailedLogins, lockoutSeconds } = realm.settings;
  if (maxFailedLogins === 0) return;
  const [{ count, until }] = await prisma.$queryRaw<[LoginFailure]>`
    INSERT INTO "LoginFailure" AS known VALUES (${realm.id}::uuid, ${email}, 1, ${fromNow(lockoutSeconds)})
    ON CONFLICT ("realmId", email) DO UPDATE SET
      count = CASE WHEN known.until > now() THEN known.count + 1 ELSE 1 END,
      until = CASE WHEN known.until > now() AND known.count >= ${maxFailedLogins} THEN known.until ELSE excluded.until END
    RETURNING *`;
  if (count > maxFailedLogins) throw locked(until);
}
