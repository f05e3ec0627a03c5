import type { Project } from '@braid/access';
import { isUuid } from '@braid/database';
import type { AuthContext } from '../../context.js';

export function findProject(
  { prisma }: AuthContext,
  { idOrSlug }: { idOrSlug: string },
): Promise<Project | null> {
  if (!/^[\w-]+$/.test(idOrSlug)) return Promise.resolve(null);
  return prisma.project.findUnique({
    where: isUuid(idOrSlug) ? { id: idOrSlug } : { slug: idOrSlug },
    select: { id: true, slug: true },
  });
}
