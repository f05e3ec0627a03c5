import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { email } from '../../core/email.js';
import { hashPassword } from '../../core/passwords.js';
import { insertEndUser, personalName, Profile, toProfile } from '../accounts/end-user.js';
import { strongPassword } from '../accounts/input.js';
import { manageRealm, NamedPlace } from '../realms/realm.js';
import { findRoles } from '../realms/roles.js';

const details = NamedPlace.extend({
  email,
  password: z.string(),
  firstName: personalName,
  lastName: personalName,
  roles: z.array(z.string()).optional().describe('Left out, the default roles.'),
});

export const createEndUser = useCase({
  description:
    'Creates an end user who is verified already. Neither closed sign-up nor the allowed domains stand in the way.',
  allow: requireMember,
  input: details,
  output: Profile,
  // A caller who may not manage the environment hears that first.
  async invalid(context, error, sent) {
    await manageRealm(context, NamedPlace.loose().safeParse(sent).data ?? {}, 'write');
    return error;
  },
  async run(context, { projectId, environmentName, password, roles: names, ...fields }) {
    const realm = await manageRealm(context, { projectId, environmentName }, 'write');
    parseInput(z.object({ password: strongPassword(realm.settings) }), { password });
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
  },
});
