import { requireMember } from '@braid/access';
import { containing, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { openTeam, Team, teamId, toTeam, withCount } from './team.js';

export const getTeam = useCase({
  description: 'One team of the project.',
  allow: requireMember,
  input: z.strictObject({ id: teamId }),
  output: Team,
  run: async (context, { id }) => toTeam(await openTeam(context, id)),
});

export const listTeams = useCase({
  description: "The project's teams, by slug.",
  allow: requireMember,
  input: z.strictObject({ q: z.string().optional().describe('Part of a name or a slug.'), ...paging }),
  output: pageOf(Team),
  async run({ caller, prisma }, { q, limit, start }) {
    const where = { projectId: caller.project.id, OR: [{ name: containing(q) }, { slug: containing(q) }] };
    const [teams, total] = await Promise.all([
      prisma.team.findMany({ where, include: withCount, orderBy: { slug: 'asc' }, skip: start, take: limit }),
      prisma.team.count({ where }),
    ]);
    return { items: teams.map(toTeam), start, total };
  },
});
