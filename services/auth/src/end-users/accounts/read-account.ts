import { requireEndUser } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { invalidToken } from './access-token.js';
import { Profile, toProfile, withRoles } from './end-user.js';

export const readAccount = useCase({
  description: 'The end user that the token belongs to.',
  allow: requireEndUser,
  input: z.object({}),
  output: Profile,
  async run({ caller, prisma }) {
    const user = await prisma.endUser.findUnique({
      where: { id: caller.user.id },
      include: withRoles,
    });
    if (!user) throw invalidToken();
    return toProfile(user);
  },
});
