import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { Transaction } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import type { Realm } from '../realms/realm.js';

export const withRoles = { roles: { select: { name: true }, orderBy: { name: 'asc' } } } as const;
export type EndUser = Prisma.EndUserGetPayload<{ include: typeof withRoles }>;

export const Profile = z
  .object({
    id,
    email: z.string(),
    firstName: z.string().nullable(),
    lastName: z.string().nullable(),
    roles: z.array(z.string()),
  })
  .meta({ title: 'AuthUser', description: "An end user's account." });
export type Profile = z.output<typeof Profile>;

export const personalName = z.string().trim().max(200).nullish();

export function toProfile({ id, email, firstName, lastName, roles }: EndUser): Profile {
  return { id, email, firstName, lastName, roles: roles.map(({ name }) => name) };
}

export function findByEmail(prisma: Transaction, realmId: string, email: string): Promise<EndUser | null> {
  return prisma.endUser.findUnique({ where: { realmId_email: { realmId, email } }, include: withRoles });
}

export async function insertEndUser(
  transaction: Transaction,
  realm: Realm,
  fields: Omit<Prisma.EndUserCreateManyInput, 'realmId'>,
  roles: { id: string }[],
): Promise<EndUser> {
  const [created] = await transaction.endUser.createManyAndReturn({
    data: { ...fields, realmId: realm.id },
    skipDuplicates: true,
  });
  if (!created) throw new BraidError('AUTH_EMAIL_EXISTS', 'This email address is already registered.');
  return transaction.endUser.update({
    where: { id: created.id },
    data: { roles: { connect: roles.map(({ id }) => ({ id })) } },
    include: withRoles,
  });
}
