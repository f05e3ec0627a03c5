import { requireEndUser } from '@braid/access';
import type { AuthContext } from '../context.js';
import { type Profile, toProfile, withRoles } from '../end-users/end-user.js';
import { invalidToken } from '../tokens/access-token.js';

export async function readAccount({ caller, prisma }: AuthContext): Promise<Profile> {
  const user = await prisma.endUser.findUnique({
    where: { id: requireEndUser(caller).user.id },
    include: withRoles,
  });
  if (!user) throw invalidToken();
  return toProfile(user);
}
