import { type Builder, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { entity, id, relation, type ResolverClass } from '@braid/subgraph';
import type { UseCase } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import type { Prisma } from '../../generated/client.js';

export const projectName = z.string().trim().min(1).max(200);

export const projectReference = z.string().describe('The id or the slug of the project.');

export const Project = entity(
  z.object({ id, slug: z.string(), name: z.string(), createdAt: z.date() }).meta({
    title: 'Project',
    description: 'A tenant, with its own members, environments, datasets and apps.',
  }),
);
export type Project = z.output<typeof Project>;

/** The admin key sees every project, and a member their own. */
export function visibleProjects({ kind, project }: Builder): Prisma.ProjectWhereInput {
  return kind === 'admin' ? {} : { id: project.id };
}

export function findProjects({ caller, prisma }: AuthContext, ids: string[]): Promise<Project[]> {
  return prisma.project.findMany({
    where: { id: { in: ids.filter(isUuid) }, AND: visibleProjects(requireMember(caller)) },
  });
}

/** A project's list is read only for the request's own project, because ids such as a team's mean nothing outside it. */
export function projectList<Input extends z.ZodObject, Output extends z.ZodType>(
  name: string,
  list: UseCase<Resources, Input, Output>,
): ResolverClass {
  return relation(Project, name, {
    description: `${list.description} Null unless this is the project of the request.`,
    input: list.input,
    output: (list.output as z.ZodType).nullable(),
    async load(context: AuthContext, projects, input) {
      const own = requireMember(context.caller).project.id;
      const found = projects.some(({ id }) => id === own)
        ? await list(context, input as z.input<Input>)
        : null;
      return projects.map(({ id }) => (id === own ? found : null));
    },
  });
}
