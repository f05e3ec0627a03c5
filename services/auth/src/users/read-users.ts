import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { parseInput } from '@braid/errors';
import { containing, type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import { inProject, openUser, toUser, type User, withAccess } from './user.js';

const search = z.strictObject({ q: z.string().optional(), ...paging });

export async function getUser(context: AuthContext, reference: unknown): Promise<User> {
  return toUser(requireMember(context.caller), await openUser(context, reference));
}

export async function listUsers({ caller, prisma }: AuthContext, input: unknown): Promise<Page<User>> {
  const viewer = requireMember(caller);
  const { q, limit, start } = parseInput(search, input);
  const matches = containing(q);
  const where = {
    projectId: viewer.project.id,
    OR: [{ username: matches }, { displayName: matches }, { email: matches }],
  };
  const [users, total] = await Promise.all([
    prisma.user.findMany({
      where,
      include: withAccess,
      orderBy: { username: 'asc' },
      skip: start,
      take: limit,
    }),
    prisma.user.count({ where }),
  ]);
  return { items: users.map((user) => toUser(viewer, user)), start, total };
}
listUsers.input = search;

/** The admin key can name any project in an input, so its references may be to any user. */
export async function findUsers({ caller, prisma }: AuthContext, ids: string[]): Promise<User[]> {
  const viewer = requireMember(caller);
  const users = await prisma.user.findMany({
    where: { id: { in: ids.filter(isUuid) }, ...(viewer.kind === 'member' && inProject(viewer.project.id)) },
    include: withAccess,
  });
  return users.map((user) => toUser(viewer, user));
}
