import { requireProjectAdmin } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { getUser } from './read-users.js';
import { EnvironmentAccess } from './roles.js';
import { openMember, User, usernameOrId } from './user.js';

const grant = z.strictObject({
  username: usernameOrId,
  environment: z.string().regex(/^[\w-]{1,63}$/, 'This cannot be the name of an environment'),
});

export const setGrant = useCase({
  description:
    'Lets a member read or write an environment. A grant to write a name that is still free lets them branch to it.',
  allow: requireProjectAdmin,
  input: grant.extend({ access: EnvironmentAccess.nullable().describe('Null takes the grant away.') }),
  output: User,
  async run(context, { username: reference, environment, access }) {
    const { caller } = context;
    const { id: userId, username } = await openMember(context, reference);

    await changeAccess(context, [userId], async (transaction) => {
      const key = { userId, environment };
      if (access)
        await transaction.grant.upsert({
          where: { userId_environment: key },
          create: { ...key, access },
          update: { access },
        });
      else await transaction.grant.deleteMany({ where: key });
      await record(transaction, caller, 'grantChanged', username, { details: { environment, access } });
    });
    return getUser(context, { username: userId });
  },
});

export const removeGrant = useCase({
  description: "Takes away a member's grant of an environment.",
  allow: requireProjectAdmin,
  input: grant,
  output: z.void(),
  async run(context, input) {
    await setGrant(context, { ...input, access: null });
  },
});
