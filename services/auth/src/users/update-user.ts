import { isProjectAdmin, requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { email } from '../credentials/email.js';
import { hashPassword } from '../credentials/passwords.js';
import { Prisma } from '../generated/client.js';
import { checkPassword } from '../sessions/check-password.js';
import { addressTaken } from './create-user.js';
import {
  customFields,
  displayName,
  memberPassword,
  openMember,
  projectRole,
  toUser,
  type User,
  withAccess,
} from './user.js';

const changes = z
  .strictObject({
    displayName,
    password: memberPassword,
    currentPassword: z.string(),
    email: email.nullable(),
    custom: customFields,
    role: projectRole,
    enabled: z.boolean(),
  })
  .partial();

const UNIQUE_VIOLATION = 'P2002';

/** Members change their own name and password. The rest decides what they may see, so it is for admins. */
export async function updateUser(context: AuthContext, reference: unknown, input: unknown): Promise<User> {
  const caller = requireMember(context.caller);
  const { id, username, passwordHash: present } = await openMember(context, reference);
  const { displayName, password, currentPassword, ...restricted } = parseInput(changes, input);
  if (id !== caller.user.id || Object.values<unknown>(restricted).some((value) => value !== undefined))
    requireProjectAdmin(caller);
  // An admin who has only had single sign-on or keys has no password to be checked against.
  if (password && id === caller.user.id && (present !== null || !isProjectAdmin(caller))) {
    if (!currentPassword)
      throw new BraidError(
        'VALIDATION_FAILED',
        'currentPassword: It takes the current password to set a new one',
      );
    await checkPassword(
      context,
      { username, password: currentPassword, project: caller.project.id },
      caller.address,
    ).catch((error: unknown) => {
      const isWrong = error instanceof BraidError && error.code === 'UNAUTHENTICATED';
      throw isWrong
        ? new BraidError('UNAUTHENTICATED', 'currentPassword: This is not your current password')
        : error;
    });
  }
  const passwordHash = password && (await hashPassword(password));

  return changeAccess(context, [id], async (transaction) => {
    const user = await transaction.user
      .update({ where: { id }, data: { ...restricted, displayName, passwordHash }, include: withAccess })
      .catch((error: unknown) => {
        throw error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION
          ? addressTaken()
          : error;
      });
    if (password || !user.enabled) {
      const kept = caller.kind === 'member' && user.enabled ? caller.sessionId : undefined;
      await transaction.session.deleteMany({ where: { userId: id, id: { not: kept } } });
    }
    const details = {
      role: restricted.role,
      enabled: restricted.enabled,
      passwordChanged: Boolean(password),
    };
    await record(transaction, caller, 'userUpdated', username, { details });
    return toUser(caller, user);
  });
}
updateUser.input = changes;
