import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { entity, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { type Environment, withStorage } from './environment.js';

export const BranchMode = inGraphQL(
  z.enum(['FULL', 'SYSTEM']).meta({
    title: 'BranchMode',
    description: 'FULL copies the schema and the rows, and SYSTEM only the schema.',
  }),
  { inputType: 'BranchMode' },
);

const EnvironmentStatus = z.enum(['active', 'branching', 'merging']).meta({
  title: 'EnvironmentStatus',
  description: 'Rows can be read and written while it is active or merging.',
});

export const EnvironmentType = entity(
  z
    .object({
      id,
      projectId: id,
      name: z.string(),
      parentId: id.nullable().describe('Null for `master`.'),
      parentName: z.string().nullable(),
      branchMode: BranchMode.nullable(),
      branchedAt: z.date().nullable(),
      status: EnvironmentStatus,
      createdAt: z.date(),
      updatedAt: z.date(),
    })
    .meta({
      title: 'Environment',
      description: 'A set of tables with its own rows, which branches and merges like code.',
    }),
);
export type EnvironmentType = z.output<typeof EnvironmentType>;

export function toEnvironment(stored: Environment): EnvironmentType {
  return EnvironmentType.parse({ ...stored, parentName: stored.parent?.name ?? null });
}

/** Every member may see which environments there are. What is in one takes a grant. */
export async function findEnvironments(
  { caller, prisma }: EnvironmentsContext,
  ids: string[],
): Promise<EnvironmentType[]> {
  const { kind, project } = requireMember(caller);
  const where = { id: { in: ids.filter(isUuid) }, ...(kind !== 'admin' && { projectId: project.id }) };
  return (await prisma.environment.findMany({ where, include: withStorage })).map(toEnvironment);
}

export const inProject = z.strictObject({ projectId: z.string().describe("The project's id or slug.") });
export const inEnvironment = inProject.extend({ environmentName: z.string() });

export const AccessChangeType = z
  .object({
    objectName: z.string(),
    oldRule: z.string(),
    newRule: z.string(),
    widensAccess: z.boolean().describe('Whether anyone may reach more afterwards.'),
  })
  .meta({
    title: 'AccessChange',
    description: 'A change to a table policy, to row security, or to something that they rest on.',
  });
