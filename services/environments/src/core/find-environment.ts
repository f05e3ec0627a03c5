import { randomUUID } from 'node:crypto';
import {
  DEFAULT_ENVIRONMENT,
  type EnvironmentAccess,
  hasEnvironmentAccess,
  requireEnvironmentAccess,
} from '@braid/access';
import { BraidError } from '@braid/errors';
import { resolveProject } from '@braid/service';
import type { EnvironmentsContext, Resources } from '../context.js';
import { createStorage } from '../storage/provision.js';
import { type Environment, environmentName, withStorage } from './environment.js';
import { withLocks } from './locks.js';

/** The environment that an input names, if the caller has the access that is needed. */
export async function openEnvironment(
  context: EnvironmentsContext,
  project: string,
  name: string,
  needed: EnvironmentAccess,
): Promise<Environment> {
  const { id } = await resolveProject(context, project);
  requireEnvironmentAccess(context.caller, name, needed);
  return findEnvironment(context, id, name);
}

export async function lookUpEnvironment(
  { prisma }: Resources,
  projectId: string,
  name: string,
): Promise<Environment | null> {
  if (!environmentName.safeParse(name).success) return null;
  return prisma.environment.findUnique({
    where: { projectId_name: { projectId, name } },
    include: withStorage,
  });
}

export async function findEnvironment(
  resources: Resources,
  projectId: string,
  name: string,
): Promise<Environment> {
  const found = await lookUpEnvironment(resources, projectId, name);
  if (found?.status === 'branching')
    throw new BraidError('ENVIRONMENT_LOCKED', `Environment ${name} is still being made.`);
  if (found) return found;
  if (name === DEFAULT_ENVIRONMENT) return createMaster(resources, projectId);
  throw new BraidError('NOT_FOUND', `There is no environment "${name}".`);
}

/** Made on first use, so a new project needs to wait for no event. */
function createMaster(resources: Resources, projectId: string): Promise<Environment> {
  const id = randomUUID();
  return withLocks(
    resources,
    [{ name: `master of ${projectId}`, waitMs: 30_000 }, { environmentId: id }],
    async () => {
      const raced = await lookUpEnvironment(resources, projectId, DEFAULT_ENVIRONMENT);
      if (raced) return raced;
      const { name: storageName } = await createStorage(resources, id);
      return resources.prisma.environment.create({
        data: { id, projectId, name: DEFAULT_ENVIRONMENT, status: 'active', storageName },
        include: withStorage,
      });
    },
  );
}

/** Those of the environments that are made, and whose contents the caller may read. */
export function readableAmong(
  { caller, prisma }: EnvironmentsContext,
  environments: { id: string; name: string }[],
): Promise<Environment[]> {
  const ids = environments
    .filter(({ name }) => hasEnvironmentAccess(caller, name, 'read'))
    .map(({ id }) => id);
  return prisma.environment.findMany({
    where: { id: { in: ids }, status: { not: 'branching' } },
    include: withStorage,
  });
}
