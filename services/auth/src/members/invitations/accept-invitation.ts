import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { anyone } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { hashPassword } from '../../core/passwords.js';
import { hashSecret } from '../../core/secrets.js';
import { insertUser } from '../users/create-user.js';
import { displayName, memberPassword, username } from '../users/user.js';
import { isFirstRun } from './first-admin.js';
import { NO_ADDRESS } from './invitations.js';

const AcceptedInvitation = z.object({ username: z.string(), projectId: id }).meta({
  title: 'AcceptedInvitation',
  description: 'The new member, and the project that they have joined.',
});

const acceptance = z.strictObject({
  token: z.string().trim(),
  username,
  password: memberPassword,
  displayName: displayName.optional(),
});

export const acceptInvitation = useCase({
  description:
    'Joins the project that an invitation is for. If the username is taken, the invitation stays good.',
  allow: anyone,
  input: acceptance,
  output: AcceptedInvitation,
  async run({ caller, prisma }, { token, password, ...fields }) {
    const invalid = new BraidError('AUTH_INVALID_CODE', 'The invitation is wrong, expired or used.');
    const where = { tokenHash: hashSecret(token), expiresAt: { gt: new Date() } };
    const invitation = await prisma.invitation.findUnique({ where });
    if (!invitation) throw invalid;
    const { projectId, email, role, invitedBy } = invitation;
    const passwordHash = await hashPassword(password);

    return prisma.$transaction(async (transaction) => {
      if ((await transaction.invitation.deleteMany({ where })).count === 0) throw invalid;
      if (email === NO_ADDRESS && !(await isFirstRun(transaction))) throw invalid;
      const { id, username } = await insertUser(transaction, {
        ...fields,
        projectId,
        email: email === NO_ADDRESS ? null : email,
        role,
        passwordHash,
      });
      await record(transaction, caller, 'invitationAccepted', email || username, {
        projectId,
        actor: { kind: 'member', id, name: username },
        details: { role, invitedBy },
      });
      return { username, projectId };
    });
  },
});
