import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { strongPassword } from '../accounts/input.js';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { email } from '../credentials/email.js';
import { hashPassword } from '../credentials/passwords.js';
import { manageRealm, type NamedPlace } from '../realms/realm.js';
import { findRoles } from '../realms/roles.js';
import { insertEndUser, personalName, type Profile, toProfile } from './end-user.js';

const details = z.object({
  email,
  firstName: personalName,
  lastName: personalName,
  roles: z.array(z.string()).optional(),
});

/** The account is verified at once, and neither closed sign-up nor the allowed domains stand in the way. */
export async function createEndUser(context: AuthContext, input: NamedPlace): Promise<Profile> {
  const realm = await manageRealm(context, input, 'write');
  const {
    password,
    roles: names,
    ...fields
  } = parseInput(details.extend({ password: strongPassword(realm.settings) }), input);
  const passwordHash = await hashPassword(password);
  return context.prisma.$transaction(async (transaction) => {
    const roles = await findRoles(transaction, realm.id, names);
    const user = toProfile(
      await insertEndUser(transaction, realm, { ...fields, passwordHash, verified: true }, roles),
    );
    await record(transaction, context.caller, 'endUserCreated', user.email, {
      projectId: realm.projectId,
      details: { environment: realm.environmentName, roles: user.roles },
    });
    return user;
  });
}
