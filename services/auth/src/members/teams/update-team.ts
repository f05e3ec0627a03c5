import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { manageTeam, Team, teamDescription, teamId, teamName, toTeam, withCount } from './team.js';

export const updateTeam = useCase({
  description: "Changes a team's name or description. Its slug stays, as part of the id of all that it owns.",
  allow: requireMember,
  input: z.strictObject({ id: teamId, name: teamName.optional(), description: teamDescription }),
  output: Team,
  async run(context, { id: reference, ...data }) {
    const { id } = await manageTeam(context, reference);
    return toTeam(await context.prisma.team.update({ where: { id }, data, include: withCount }));
  },
});
