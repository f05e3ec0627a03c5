import { type Holder, isProjectAdmin, requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { halResource } from '@braid/http';
import { entity, id } from '@braid/subgraph';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import type { Prisma } from '../../generated/client.js';

export const teamName = z.string().trim().min(1).max(200);
export const teamDescription = z.string().max(10_000).nullish();

export const withCount = { _count: { select: { memberships: true } } } as const;
export type StoredTeam = Prisma.TeamGetPayload<{ include: typeof withCount }>;

export const teamId = id.describe('`team:` and the slug, or the slug alone.');

export const Team = entity(
  z
    .object({
      id: id.describe('`team:` and the slug.'),
      slug: z.string(),
      name: z.string(),
      description: z.string().nullable(),
      memberCount: z.int(),
      createdAt: z.date(),
    })
    .meta({ title: 'Team', description: 'A group of members, which can own things and be given shares.' }),
);
export type Team = z.output<typeof Team>;

export const pathOfTeam = ({ id }: Team): string => `/api/teams/${id}`;
export const teamResource = halResource(Team, pathOfTeam);

const slugOf = (reference: string): string => reference.replace(/^team:/, '');

export function holderOfTeam({ id, slug }: StoredTeam): Holder {
  return { kind: 'team', key: id, id: `team:${slug}` };
}

export function toTeam({ slug, name, description, createdAt, _count }: StoredTeam): Team {
  return { id: `team:${slug}`, slug, name, description, createdAt, memberCount: _count.memberships };
}

export async function findTeams({ caller, prisma }: AuthContext, ids: string[]): Promise<Team[]> {
  const where = { projectId: requireMember(caller).project.id, slug: { in: ids.map(slugOf) } };
  return (await prisma.team.findMany({ where, include: withCount })).map(toTeam);
}

/** By its id, or by its slug alone. */
export function lookUpTeam({ caller, prisma }: AuthContext, reference: string): Promise<StoredTeam | null> {
  const { project } = requireMember(caller);
  const slug = slugOf(parseInput(z.string().toLowerCase(), reference));
  return prisma.team.findUnique({
    where: { projectId_slug: { projectId: project.id, slug } },
    include: withCount,
  });
}

export async function openTeam(context: AuthContext, reference: string): Promise<StoredTeam> {
  const team = await lookUpTeam(context, reference);
  if (!team) throw new BraidError('NOT_FOUND', `There is no team "${reference}".`);
  return team;
}

/** As `openTeam`, for an admin of the team or of the project. */
export async function manageTeam(context: AuthContext, reference: string): Promise<StoredTeam> {
  const { caller } = context;
  const team = await openTeam(context, reference);
  const leads =
    caller.kind === 'member' && caller.teams.some(({ id, role }) => id === team.id && role === 'admin');
  if (!leads && !isProjectAdmin(caller))
    throw new BraidError('FORBIDDEN', 'Only admins of the team or the project may do this.');
  return team;
}
