import { parseInput } from '@braid/errors';
import { containing, type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { findLocks } from '../accounts/lockout.js';
import type { AuthContext } from '../context.js';
import { manageRealm, type NamedPlace } from '../realms/realm.js';
import { type EndUser, type Profile, toProfile, withRoles } from './end-user.js';

export interface ListedEndUser extends Profile, Pick<EndUser, 'createdAt' | 'lastLoginAt'> {
  status: 'active' | 'unverified' | 'locked' | 'disabled';
  lockedUntil?: Date;
}

const search = z.object({ q: z.string().optional(), ...paging });

export async function listEndUsers(context: AuthContext, input: NamedPlace): Promise<Page<ListedEndUser>> {
  const { prisma } = context;
  const realm = await manageRealm(context, input, 'read');
  const { q, limit, start } = parseInput(search, input);
  const matches = containing(q);
  const where = {
    realmId: realm.id,
    OR: [{ email: matches }, { firstName: matches }, { lastName: matches }],
  };
  const [users, total] = await Promise.all([
    prisma.endUser.findMany({
      where,
      include: withRoles,
      orderBy: { email: 'asc' },
      skip: start,
      take: limit,
    }),
    prisma.endUser.count({ where }),
  ]);
  const locks = await findLocks(context, realm, { in: users.map(({ email }) => email) });

  const items = users.map((user) => {
    const lockedUntil = locks.find(({ email }) => email === user.email)?.until;
    const { createdAt, lastLoginAt } = user;
    return { ...toProfile(user), createdAt, lastLoginAt, lockedUntil, status: statusOf(user, lockedUntil) };
  });
  return { items, start, total };
}

function statusOf({ enabled, verified }: EndUser, lockedUntil?: Date): ListedEndUser['status'] {
  if (!enabled) return 'disabled';
  if (lockedUntil) return 'locked';
  return verified ? 'active' : 'unverified';
}
