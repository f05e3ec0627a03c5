import { ADMIN_USER, requireProjectAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { clientFates, clientsOwnedBy, settleClients } from '../clients/settle-clients.js';
import type { AuthContext } from '../context.js';
import { deleteHolder, deletion } from '../holders/delete-holder.js';
import { holderOfUser, openMember } from './user.js';

export async function deleteUser(context: AuthContext, reference: unknown, options: unknown): Promise<void> {
  const caller = requireProjectAdmin(context.caller);
  const user = await openMember(context, reference);
  const { transferTo, clients: fate } = parseInput(deleteUser.input, options);
  const undecided = fate ? [] : await clientsOwnedBy(context.prisma, user.id);
  const undecidedClients = undecided.map(({ id, name }) => ({ id, name }));
  await deleteHolder(
    context,
    holderOfUser(user),
    { transferTo, undecidedClients },
    async (transaction, heir) => {
      // Holds back a client that the member is making just now, which would be left without an owner.
      await transaction.$executeRaw`SELECT FROM "User" WHERE id = ${user.id}::uuid FOR UPDATE`;
      // A team cannot own a client.
      const heirUserId = heir.kind === 'user' ? heir.key : ADMIN_USER.id;
      await settleClients(transaction, caller, user.id, { fate: fate ?? 'rotate', heirUserId });
      await transaction.user.deleteMany({ where: { id: user.id } });
    },
  );
}
deleteUser.input = deletion.extend({ clients: z.enum(clientFates).nullish() });
