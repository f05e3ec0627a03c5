import { BraidError } from '@braid/errors';
import { id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { Transaction } from '../../context.js';
import type { Role } from '../../generated/client.js';

const role = z.strictObject({
  name: z
    .string()
    .regex(
      /^\p{L}[\p{L}\d _.:-]{0,62}$/u,
      'Use up to 63 letters, digits, spaces and "_.:-", starting with a letter',
    ),
  isDefault: z.boolean().default(false).describe('Given to those who sign up without picking a role.'),
  selfAssignable: z.boolean().default(false).describe('Sign-up may pick it.'),
});

export const AuthRole = role
  .extend({ id })
  .meta({ title: 'AuthRole', description: 'A role of end users, which policies can name.' });

export const roleList = z
  .array(
    inGraphQL(role.meta({ title: 'AuthRoleInput', description: 'A role of end users.' }), {
      inputType: 'AuthRoleInput',
    }),
  )
  .max(100)
  .refine((roles) => new Set(roles.map(({ name }) => name)).size === roles.length, 'Name each role once')
  .describe('The whole list.');

/** Makes the realm's roles those of the list. A role keeps its id, and one that users hold cannot be left out. */
export async function replaceRoles(
  transaction: Transaction,
  realmId: string,
  roles: z.infer<typeof roleList>,
): Promise<void> {
  const leftOut = { realmId, name: { notIn: roles.map(({ name }) => name) } };
  const held = await transaction.role.findFirst({ where: { ...leftOut, users: { some: {} } } });
  if (held)
    throw new BraidError('CONFLICT', `Users still hold the role "${held.name}". Take it from them first.`);
  await transaction.role.deleteMany({ where: leftOut });
  for (const role of roles) {
    await transaction.role.upsert({
      where: { realmId_name: { realmId, name: role.name } },
      create: { realmId, ...role },
      update: role,
    });
  }
}

/** The roles of these names, or without any list the default ones. */
export async function findRoles(
  transaction: Transaction,
  realmId: string,
  names?: string[],
): Promise<Role[]> {
  const roles = await transaction.role.findMany({ where: { realmId }, orderBy: { name: 'asc' } });
  const unknown = names?.find((name) => !roles.some((role) => role.name === name));
  if (unknown !== undefined) {
    throw new BraidError(
      'VALIDATION_FAILED',
      `There is no role "${unknown}". Add it with configureProjectAuth.`,
    );
  }
  return roles.filter(({ name, isDefault }) => names?.includes(name) ?? isDefault);
}
