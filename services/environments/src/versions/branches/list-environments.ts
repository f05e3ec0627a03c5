import { DEFAULT_ENVIRONMENT, requireMember } from '@braid/access';
import { resolveProject } from '@braid/service';
import { optionalPaging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { EnvironmentType, inEnvironment, inProject, toEnvironment } from '../../core/api-types.js';
import { withStorage } from '../../core/environment.js';
import { findEnvironment } from '../../core/find-environment.js';
import { Outcome } from '../../core/outcome.js';
import { groupBy } from '../../schema/model/model.js';

const EnvironmentNode = z
  .object({
    environment: EnvironmentType,
    get children(): z.ZodArray<z.ZodType<Node>> {
      return z.array(EnvironmentNode);
    },
  })
  .meta({ title: 'EnvironmentNode', description: 'An environment with those that were branched from it.' });

interface Node {
  environment: EnvironmentType;
  children: Node[];
}

/** For each project, oldest first, so `master` leads. */
export async function environmentsOf(
  context: EnvironmentsContext,
  projectIds: string[],
): Promise<EnvironmentType[][]> {
  const found = await context.prisma.environment.findMany({
    where: { projectId: { in: projectIds } },
    include: withStorage,
    orderBy: { createdAt: 'asc' },
  });
  const byProject = groupBy(found, ({ projectId }) => [projectId]);
  const lists: EnvironmentType[][] = [];
  // The first use makes `master`.
  for (const id of projectIds)
    lists.push(
      (byProject.get(id) ?? [await findEnvironment(context, id, DEFAULT_ENVIRONMENT)]).map(toEnvironment),
    );
  return lists;
}

async function environmentsIn(context: EnvironmentsContext, project: string): Promise<EnvironmentType[]> {
  return (await environmentsOf(context, [(await resolveProject(context, project)).id])).flat();
}

export const listEnvironments = useCase({
  description: "The project's environments, oldest first.",
  allow: requireMember,
  input: inProject.extend(optionalPaging),
  output: Outcome.extend({ environments: z.array(EnvironmentType) }).meta({
    title: 'EnvironmentList',
    description: "A project's environments.",
  }),
  async run(context, { projectId, ...page }) {
    return {
      success: true,
      message: 'OK',
      environments: sliceOf(await environmentsIn(context, projectId), page).items,
    };
  },
});

export const environmentTree = useCase({
  description: "The project's environments as a tree under `master`.",
  allow: requireMember,
  input: inProject,
  output: Outcome.extend({ tree: EnvironmentNode.optional() }).meta({
    title: 'EnvironmentTreeResult',
    description: "A project's environments, by parent.",
  }),
  async run(context, { projectId }) {
    const environments = await environmentsIn(context, projectId);
    const nodesUnder = (parentId: string | null): Node[] =>
      environments
        .filter((environment) => environment.parentId === parentId)
        .map((environment) => ({ environment, children: nodesUnder(environment.id) }));
    return { success: true, message: 'OK', tree: nodesUnder(null)[0] };
  },
});

export const getEnvironment = useCase({
  description: 'One environment, from which its tables, policies, backups and history can be reached.',
  allow: requireMember,
  input: inEnvironment,
  output: EnvironmentType,
  async run(context, { projectId, environmentName }) {
    return toEnvironment(
      await findEnvironment(context, (await resolveProject(context, projectId)).id, environmentName),
    );
  },
});
