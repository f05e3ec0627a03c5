import { ADMIN_USER, requireProjectAdmin } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { holderOfUser, openMember, usernameOrId } from '../../members/users/user.js';
import { clientFates, settleClients } from '../../partners/clients/settle-clients.js';
import { deleteHolder, deletion } from './delete-holder.js';
import { revokeKeysAndTokens, secretsKnownTo } from './known-secrets.js';

export const deleteUser = useCase({
  description:
    'Deletes a member, with their chats. That is refused while they own anything or know secrets of others, unless `transferTo` names an heir.',
  allow: requireProjectAdmin,
  input: deletion.extend({
    username: usernameOrId,
    clients: z
      .enum(clientFates)
      .nullish()
      .describe(
        'What becomes of the OAuth clients whose secrets they may know. With an heir, rotate by default.',
      ),
  }),
  output: z.void(),
  async run(context, { username, transferTo, clients: fate }) {
    const { caller } = context;
    const user = await openMember(context, username);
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
  },
});
