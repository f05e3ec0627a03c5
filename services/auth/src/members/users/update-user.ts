import { isProjectAdmin, requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { email } from '../../core/email.js';
import { hashPassword } from '../../core/passwords.js';
import { Prisma } from '../../generated/client.js';
import { checkPassword } from './check-password.js';
import { addressTaken } from './create-user.js';
import { ProjectRole } from './roles.js';
import {
  customFields,
  displayName,
  memberPassword,
  openMember,
  toUser,
  User,
  usernameOrId,
  withAccess,
} from './user.js';

const changes = z
  .strictObject({
    displayName,
    password: memberPassword,
    currentPassword: z.string().describe('Needed to change your own password.'),
    email: email.nullable().describe('Null removes it.'),
    custom: customFields,
    role: ProjectRole,
    enabled: z.boolean(),
  })
  .partial();

const UNIQUE_VIOLATION = 'P2002';

export const updateUser = useCase({
  description: 'Changes a member. Members change their own name and password, and the rest is for admins.',
  allow: requireMember,
  input: changes.extend({ username: usernameOrId }),
  output: User,
  async run(context, { username: reference, displayName, password, currentPassword, ...restricted }) {
    const { caller } = context;
    const { id, username, passwordHash: present } = await openMember(context, reference);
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
  },
});
