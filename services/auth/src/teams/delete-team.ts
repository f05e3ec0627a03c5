import { parseInput } from '@braid/errors';
import type { AuthContext } from '../context.js';
import { deleteHolder, deletion } from '../holders/delete-holder.js';
import { holderOfTeam, manageTeam } from './team.js';

export async function deleteTeam(context: AuthContext, reference: unknown, options: unknown): Promise<void> {
  const team = await manageTeam(context, reference);
  await deleteHolder(context, holderOfTeam(team), parseInput(deletion, options), (transaction) =>
    transaction.team.deleteMany({ where: { id: team.id } }),
  );
}
