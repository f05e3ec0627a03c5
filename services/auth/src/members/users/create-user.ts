import { requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { email } from '../../core/email.js';
import { hashPassword } from '../../core/passwords.js';
import type { Prisma } from '../../generated/client.js';
import { ProjectRole } from './roles.js';
import {
  customFields,
  displayName,
  memberPassword,
  type StoredUser,
  toUser,
  User,
  username,
} from './user.js';

const newUser = z.strictObject({
  username,
  email: email.nullish(),
  displayName: displayName.optional(),
  password: memberPassword.optional(),
  custom: customFields.optional(),
  role: ProjectRole.optional(),
});

export const createUser = useCase({
  description: 'Adds a member to the project. One without a password can only use API keys.',
  allow: requireProjectAdmin,
  input: newUser,
  output: User,
  async run({ caller, prisma }, { password, ...fields }) {
    const passwordHash = password && (await hashPassword(password));
    return prisma.$transaction(async (transaction) => {
      const user = await insertUser(transaction, { ...fields, passwordHash, projectId: caller.project.id });
      await record(transaction, caller, 'userCreated', user.username, { details: { role: user.role } });
      return toUser(caller, user);
    });
  },
});

export async function insertUser(
  transaction: Transaction,
  fields: Omit<Prisma.UserCreateManyInput, 'displayName'> & { displayName?: string },
): Promise<StoredUser> {
  const { projectId, username, displayName = username } = fields;
  const [user] = await transaction.user.createManyAndReturn({
    data: { ...fields, displayName },
    skipDuplicates: true,
  });
  if (user) return { ...user, memberships: [], grants: [] };
  const isNameTaken = await transaction.user.count({ where: { projectId, username } });
  throw isNameTaken ? new BraidError('CONFLICT', `There is already a user "${username}".`) : addressTaken();
}

export function addressTaken(): BraidError {
  return new BraidError('CONFLICT', 'A member already has this email address.');
}
