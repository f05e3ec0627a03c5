import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { sendCode } from '../accounts/codes.js';
import { record } from '../audit/record.js';
import type { AuthContext, Transaction } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { email } from '../credentials/email.js';
import { manageRealm, type NamedPlace, type Realm } from '../realms/realm.js';
import { findRoles } from '../realms/roles.js';
import { type EndUser, withRoles } from './end-user.js';

type Outcome = Promise<{ message: string }>;

const target = z
  .object({ userId: z.string().optional(), email: email.optional() })
  .refine(
    ({ userId, email }) => (userId === undefined) !== (email === undefined),
    'Give either userId or email',
  );

/** Finds the end user that the input names, and changes them. `work` returns the message, which is audited too. */
async function manage(
  context: AuthContext,
  input: NamedPlace,
  action: string,
  work: (transaction: Transaction, user: EndUser, realm: Realm) => Promise<string>,
): Outcome {
  const realm = await manageRealm(context, input, 'write');
  const { userId, email } = parseInput(target, input);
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

export function resendVerification(context: AuthContext, input: NamedPlace): Outcome {
  return manage(context, input, 'verificationResent', async (transaction, user, realm) => {
    if (user.verified) throw new BraidError('CONFLICT', `${user.email} is verified already.`);
    await sendCode(context, transaction, realm, user, 'verification');
    return 'Verification email sent';
  });
}

export function forceLogout(context: AuthContext, input: NamedPlace): Outcome {
  return manage(context, input, 'endUserForcedOut', async (transaction, user) => {
    await transaction.login.deleteMany({ where: { userId: user.id } });
    return 'Every login of the user has ended';
  });
}

/** Without `enabled`, it flips. Disabling ends every login, so enabling does not bring them back. */
export function toggleStatus(
  context: AuthContext,
  input: NamedPlace & { enabled?: boolean | null },
): Outcome {
  return manage(context, input, 'endUserStatusChanged', async (transaction, user, realm) => {
    const enabled = input.enabled ?? !user.enabled;
    await transaction.endUser.updateMany({ where: { id: user.id }, data: { enabled } });
    if (enabled)
      await transaction.loginFailure.deleteMany({ where: { realmId: realm.id, email: user.email } });
    else await transaction.login.deleteMany({ where: { userId: user.id } });
    return enabled ? 'The user is enabled' : 'The user is disabled';
  });
}

export function setRoles(context: AuthContext, input: NamedPlace & { roles: string[] }): Outcome {
  return manage(context, input, 'endUserRolesChanged', async (transaction, user, realm) => {
    const roles = await findRoles(transaction, realm.id, input.roles);
    await transaction.endUser.update({
      where: { id: user.id },
      data: { roles: { set: roles.map(({ id }) => ({ id })) } },
    });
    return `The user's roles are: ${roles.map(({ name }) => name).join(', ') || 'none'}`;
  });
}

export function deleteEndUser(context: AuthContext, input: NamedPlace): Outcome {
  return manage(context, input, 'endUserDeleted', async (transaction, user) => {
    await transaction.endUser.deleteMany({ where: { id: user.id } });
    return 'The user is deleted';
  });
}
