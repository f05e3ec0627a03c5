import { requireMember } from '@braid/access';
import { type Page, pageOf, paging, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { openUser, type User } from '../users/user.js';
import { memberOfTeam, notInTeam, TeamMember, toTeamMember } from './team-member.js';
import { openTeam, teamId, withCount } from './team.js';

/** A page for each team, in a number of statements that does not grow with the teams. */
export async function membersOfTeams(
  { caller, prisma }: AuthContext,
  teams: { slug: string }[],
  { limit, start }: { limit: number; start: number },
): Promise<Page<TeamMember>[]> {
  const found = await prisma.team.findMany({
    where: { projectId: requireMember(caller).project.id, slug: { in: teams.map(({ slug }) => slug) } },
    include: {
      ...withCount,
      memberships: {
        include: { user: true },
        orderBy: { user: { username: 'asc' } },
        skip: start,
        take: limit,
      },
    },
  });
  const bySlug = new Map(found.map((team) => [team.slug, team]));
  return teams.map((team) => {
    const { memberships = [], _count } = bySlug.get(team.slug) ?? {};
    const items = memberships.map(({ user, role }) => toTeamMember(team, user, role));
    return { items, start, total: _count?.memberships ?? 0 };
  });
}

export const listTeamMembers = useCase({
  description: "A team's members, by username.",
  allow: requireMember,
  input: z.strictObject({ id: teamId, ...paging }),
  output: pageOf(TeamMember),
  async run(context, { id, ...page }) {
    const [members = wholePage([])] = await membersOfTeams(context, [await openTeam(context, id)], page);
    return members;
  },
});

export const getTeamMember = useCase({
  description: "A member's role in a team.",
  allow: requireMember,
  input: memberOfTeam,
  output: TeamMember,
  async run(context, { id, username }) {
    const team = await openTeam(context, id);
    const user = await openUser(context, username);
    const found = await context.prisma.membership.findFirst({ where: { teamId: team.id, userId: user.id } });
    if (!found) throw notInTeam(user.username);
    return toTeamMember(team, user, found.role);
  },
});

export async function membershipsOfUsers(
  { caller, prisma }: AuthContext,
  users: User[],
): Promise<TeamMember[][]> {
  const found = await prisma.membership.findMany({
    where: {
      userId: { in: users.map(({ id }) => id) },
      team: { projectId: requireMember(caller).project.id },
    },
    include: { team: true },
    orderBy: { team: { slug: 'asc' } },
  });
  return users.map((user) =>
    found.filter(({ userId }) => userId === user.id).map(({ team, role }) => toTeamMember(team, user, role)),
  );
}
