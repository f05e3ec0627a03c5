import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, type Transaction, useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';
import { email } from '../../core/email.js';
import { sendCode } from '../accounts/codes.js';
import { type EndUser, withRoles } from '../accounts/end-user.js';
import { manageRealm, NamedPlace, type Realm } from '../realms/realm.js';
import { findRoles } from '../realms/roles.js';

const target = NamedPlace.extend({
  userId: id.optional().describe('Give this or `email`.'),
  email: email.optional(),
});
const namesOne = target
  .loose()
  .refine(
    ({ userId, email }) => (userId === undefined) !== (email === undefined),
    'Give either userId or email',
  );

/** Finds the end user that the input names, and changes them. `work` returns the message, which is audited too. */
async function manage(
  context: AuthContext,
  input: z.output<typeof target>,
  action: string,
  work: (transaction: Transaction, user: EndUser, realm: Realm) => Promise<string>,
): Promise<Confirmation> {
  const realm = await manageRealm(context, input, 'write');
  const { userId, email } = parseInput(namesOne, input);
  const user =
    (userId === undefined || isUuid(userId)) &&
    (await context.prisma.endUser.findFirst({
      where: { realmId: realm.id, id: userId, email },
      include: withRoles,
    }));
  if (!user) throw new BraidError('NOT_FOUND', `There is no end user "${userId ?? email ?? ''}".`);

  return changeAccess(context, [user.id], async (transaction) => {
    await transaction.$executeRaw`SELECT FROM "EndUser" WHERE id = ${user.id}::uuid FOR NO KEY UPDATE`;
    const message = await work(transaction, user, realm);
    await record(transaction, context.caller, action, user.email, {
      projectId: realm.projectId,
      details: { environment: realm.environmentName, message },
    });
    return { message };
  });
}

export const resendVerification = useCase({
  description: 'Mails an unverified end user a new code.',
  allow: requireMember,
  input: target,
  output: Confirmation,
  async run(context, input) {
    return manage(context, input, 'verificationResent', async (transaction, user, realm) => {
      if (user.verified) throw new BraidError('CONFLICT', `${user.email} is verified already.`);
      await sendCode(context, transaction, realm, user, 'verification');
      return 'Verification email sent';
    });
  },
});

export const forceLogout = useCase({
  description: 'Ends every login of one end user.',
  allow: requireMember,
  input: target,
  output: Confirmation,
  async run(context, input) {
    return manage(context, input, 'endUserForcedOut', async (transaction, user) => {
      await transaction.login.deleteMany({ where: { userId: user.id } });
      return 'Every login of the user has ended';
    });
  },
});

export const toggleStatus = useCase({
  description:
    'Enables or disables an end user. Disabling ends every login, and enabling does not bring them back.',
  allow: requireMember,
  input: target.extend({
    enabled: z.boolean().optional().describe('Left out, the status flips. True also lifts a lock.'),
  }),
  output: Confirmation,
  async run(context, input) {
    return manage(context, input, 'endUserStatusChanged', async (transaction, user, realm) => {
      const enabled = input.enabled ?? !user.enabled;
      await transaction.endUser.updateMany({ where: { id: user.id }, data: { enabled } });
      if (enabled)
        await transaction.loginFailure.deleteMany({ where: { realmId: realm.id, email: user.email } });
      else await transaction.login.deleteMany({ where: { userId: user.id } });
      return enabled ? 'The user is enabled' : 'The user is disabled';
    });
  },
});

export const setRoles = useCase({
  description: "Replaces an end user's roles.",
  allow: requireMember,
  input: target.extend({ roles: z.array(z.string()) }),
  output: Confirmation,
  async run(context, input) {
    return manage(context, input, 'endUserRolesChanged', async (transaction, user, realm) => {
      const roles = await findRoles(transaction, realm.id, input.roles);
      await transaction.endUser.update({
        where: { id: user.id },
        data: { roles: { set: roles.map(({ id }) => ({ id })) } },
      });
      return `The user's roles are: ${roles.map(({ name }) => name).join(', ') || 'none'}`;
    });
  },
});

export const deleteEndUser = useCase({
  description: "Deletes an end user's account, with its logins.",
  allow: requireMember,
  input: target,
  output: Confirmation,
  async run(context, input) {
    return manage(context, input, 'endUserDeleted', async (transaction, user) => {
      await transaction.endUser.deleteMany({ where: { id: user.id } });
      return 'The user is deleted';
    });
  },
});
