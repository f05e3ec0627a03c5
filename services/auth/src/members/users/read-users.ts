import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { containing, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { type Project, visibleProjects } from '../projects/project.js';
import { inProject, openUser, toUser, User, usernameOrId, withAccess } from './user.js';

export const getUser = useCase({
  description: 'One member of the project.',
  allow: requireMember,
  input: z.strictObject({ username: usernameOrId }),
  output: User,
  run: async (context, { username }) => toUser(context.caller, await openUser(context, username)),
});

export const listUsers = useCase({
  description: "The project's members, by username.",
  allow: requireMember,
  input: z.strictObject({
    q: z.string().optional().describe('Part of a username, a name or an address.'),
    ...paging,
  }),
  output: pageOf(User),
  async run({ caller: viewer, prisma }, { q, limit, start }) {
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
  },
});

/** The admin key can name any project in an input, so its references may be to any user. */
export async function findUsers({ caller, prisma }: AuthContext, ids: string[]): Promise<User[]> {
  const viewer = requireMember(caller);
  const users = await prisma.user.findMany({
    where: { id: { in: ids.filter(isUuid) }, ...(viewer.kind === 'member' && inProject(viewer.project.id)) },
    include: withAccess,
  });
  return users.map((user) => toUser(viewer, user));
}

/** For relations from what names its user by username. */
export async function usersNamed(
  { caller, prisma }: AuthContext,
  named: { username: string }[],
): Promise<(User | null)[]> {
  const viewer = requireMember(caller);
  const users = await prisma.user.findMany({
    where: { username: { in: named.map(({ username }) => username) }, ...inProject(viewer.project.id) },
    include: withAccess,
  });
  const byName = new Map(users.map((user) => [user.username, toUser(viewer, user)]));
  return named.map(({ username }) => byName.get(username) ?? null);
}

export async function projectsOfUsers(
  { caller, prisma }: AuthContext,
  users: User[],
): Promise<(Project | null)[]> {
  const found = await prisma.user.findMany({
    where: { id: { in: users.map(({ id }) => id) }, project: visibleProjects(requireMember(caller)) },
    select: { id: true, project: true },
  });
  const byUser = new Map(found.map(({ id, project }) => [id, project]));
  return users.map(({ id }) => byUser.get(id) ?? null);
}
