import { ADMIN_USER, requireProjectAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { clientFates, settleClients } from '../clients/settle-clients.js';
import type { AuthContext } from '../context.js';
import { deleteHolder, deletion } from '../holders/delete-holder.js';
import { revokeKeysAndTokens, secretsKnownTo } from './known-secrets.js';
import { holderOfUser, openMember } from './user.js';

export async function deleteUser(context: AuthContext, reference: unknown, options: unknown): Promise<void> {
  const caller = requireProjectAdmin(context.caller);
  const user = await openMember(context, reference);
  const { transferTo, clients: fate } = parseInput(deleteUser.input, options);
  const secrets = fate ? undefined : await secretsKnownTo(context.prisma, user.id);
  await deleteHolder(context, holderOfUser(user), { transferTo, secrets }, async (transaction, heir) => {
    // Holds back a client that the member is making just now, which would be left without an owner.
    await transaction.$executeRaw`SELECT FROM "User" WHERE id = ${user.id}::uuid FOR UPDATE`;
    // A team cannot own a client.
    const heirUserId = heir.kind === 'user' ? heir.key : ADMIN_USER.id;
    await settleClients(transaction, caller, user.id, { fate: fate ?? 'rotate', heirUserId });
    await revokeKeysAndTokens(transaction, caller, user.id);
    await transaction.invitation.deleteMany({
      where: { projectId: caller.project.id, invitedBy: user.username },
    });
    await transaction.user.deleteMany({ where: { id: user.id } });
  });
}
deleteUser.input = deletion.extend({ clients: z.enum(clientFates).nullish() });
