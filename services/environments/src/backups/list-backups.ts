import { hasEnvironmentAccess } from '@braid/access';
import { resolveProject } from '@braid/service';
import type { EnvironmentsContext } from '../context.js';
import type { Backup } from '../generated/client.js';

/** Newest first. The environment need not exist any more. */
export async function listBackups(
  context: EnvironmentsContext,
  project: string,
  environmentName?: string | null,
): Promise<Backup[]> {
  const { id: projectId } = await resolveProject(context, project);
  const backups = await context.prisma.backup.findMany({
    where: { projectId, environmentName: environmentName ?? undefined },
    orderBy: { createdAt: 'desc' },
  });
  return backups.filter((backup) => hasEnvironmentAccess(context.caller, backup.environmentName, 'read'));
}
