import { requireAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import type { AuthContext } from '../context.js';
import type { User } from '../generated/client.js';

export function findUsers({ caller, prisma }: AuthContext, ids: string[]): Promise<User[]> {
  requireAdmin(caller);
  return prisma.user.findMany({ where: { id: { in: ids.filter(isUuid) } } });
}
