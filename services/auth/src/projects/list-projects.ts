import { requireAdmin } from '@braid/access';
import type { AuthContext } from '../context.js';
import type { Project } from '../generated/client.js';

export function listProjects({ caller, prisma }: AuthContext): Promise<Project[]> {
  requireAdmin(caller);
  return prisma.project.findMany({ orderBy: { slug: 'asc' } });
}
