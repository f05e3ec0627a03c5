import { requireProjectAdmin } from '@braid/access';
import type { AuthContext } from '../context.js';
import { deleteHolder } from '../holders/delete-holder.js';
import { holderOfUser, openMember } from './user.js';

export async function deleteUser(context: AuthContext, reference: unknown, options: unknown): Promise<void> {
  requireProjectAdmin(context.caller);
  const user = await openMember(context, reference);
  await deleteHolder(context, holderOfUser(user), options, (transaction) =>
    transaction.user.deleteMany({ where: { id: user.id } }),
  );
}
