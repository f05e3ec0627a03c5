import { requireMember } from '@braid/access';
import { resolveProject } from '@braid/service';
import type { AuthContext } from '../context.js';
import type { Project } from '../generated/client.js';

/** All of them for the admin key, and for a member their own. */
export function listProjects({ caller, prisma }: AuthContext): Promise<Project[]> {
  const { kind, project } = requireMember(caller);
  return prisma.project.findMany({
    where: kind === 'admin' ? {} : { id: project.id },
    orderBy: { slug: 'asc' },
  });
}

export async function getProject(context: AuthContext, idOrSlug = ''): Promise<Project> {
  const { id } = await resolveProject(context, idOrSlug);
  return context.prisma.project.findUniqueOrThrow({ where: { id } });
}
