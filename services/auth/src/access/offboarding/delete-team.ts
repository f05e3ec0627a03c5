import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { holderOfTeam, manageTeam, teamId } from '../../members/teams/team.js';
import { deleteHolder, deletion } from './delete-holder.js';

export const deleteTeam = useCase({
  description: 'Deletes a team. That is refused while it owns anything, unless `transferTo` names an heir.',
  allow: requireMember,
  input: deletion.extend({ id: teamId }),
  output: z.void(),
  async run(context, { id, transferTo }) {
    const team = await manageTeam(context, id);
    await deleteHolder(context, holderOfTeam(team), { transferTo }, (transaction) =>
      transaction.team.deleteMany({ where: { id: team.id } }),
    );
  },
});
