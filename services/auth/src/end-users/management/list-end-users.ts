import { requireMember } from '@braid/access';
import { containing, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { type EndUser, Profile, toProfile, withRoles } from '../accounts/end-user.js';
import { findLocks } from '../accounts/lockout.js';
import { manageRealm, NamedPlace } from '../realms/realm.js';

const EndUserStatus = z
  .enum(['active', 'unverified', 'locked', 'disabled'])
  .meta({ title: 'EndUserStatus', description: 'Whether an end user can sign in, and if not, why.' });

const ListedEndUser = Profile.extend({
  status: EndUserStatus,
  lockedUntil: z.date().optional(),
  lastLoginAt: z.date().nullable(),
  createdAt: z.date(),
}).meta({ title: 'AuthCredential', description: "An end user's account, as those who manage it see it." });

export const listEndUsers = useCase({
  description: "An environment's end users, by address.",
  allow: requireMember,
  input: NamedPlace.extend({ q: z.string().optional().describe('Part of an address or a name.'), ...paging }),
  output: pageOf(ListedEndUser),
  async run(context, { q, limit, start, ...place }) {
    const { prisma } = context;
    const realm = await manageRealm(context, place, 'read');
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
  },
});

function statusOf({ enabled, verified }: EndUser, lockedUntil?: Date): z.output<typeof EndUserStatus> {
  if (!enabled) return 'disabled';
  if (lockedUntil) return 'locked';
  return verified ? 'active' : 'unverified';
}
