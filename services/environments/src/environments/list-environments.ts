import { DEFAULT_ENVIRONMENT } from '@braid/access';
import { resolveProject } from '@braid/service';
import type { EnvironmentsContext } from '../context.js';
import { type Environment, findEnvironment, withStorage } from './find-environment.js';

export interface EnvironmentNode {
  environment: Environment;
  children: EnvironmentNode[];
}

/** Oldest first, so `master` leads. */
export async function listEnvironments(
  context: EnvironmentsContext,
  project: string,
): Promise<Environment[]> {
  const { id: projectId } = await resolveProject(context, project);
  // The first use makes it.
  await findEnvironment(context, projectId, DEFAULT_ENVIRONMENT);
  return context.prisma.environment.findMany({
    where: { projectId },
    include: withStorage,
    orderBy: { createdAt: 'asc' },
  });
}

export async function environmentTree(
  context: EnvironmentsContext,
  project: string,
): Promise<EnvironmentNode | undefined> {
  const environments = await listEnvironments(context, project);
  const nodesUnder = (parentId: string | null): EnvironmentNode[] =>
    environments
      .filter((environment) => environment.parentId === parentId)
      .map((environment) => ({ environment, children: nodesUnder(environment.id) }));
  return nodesUnder(null)[0];
}
