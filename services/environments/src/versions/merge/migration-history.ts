import { hasEnvironmentAccess, requireMember } from '@braid/access';
import { resolveProject } from '@braid/service';
import { id, restOnly, userReference } from '@braid/subgraph';
import { optionalPaging, type Page, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { inProject } from '../../core/api-types.js';
import type { Prisma } from '../../generated/client.js';
import { SchemaChangeType } from './schema-change.js';

export const MigrationType = z
  .object({
    id,
    sourceEnvironment: z.string(),
    targetEnvironment: z.string(),
    targetEnvironmentId: restOnly(id),
    status: z.enum(['running', 'succeeded', 'failed', 'rolled_back']).meta({
      title: 'MigrationStatus',
      description: 'A merge is rolled back by restoring a backup from before it.',
    }),
    changes: z.array(SchemaChangeType),
    backupId: id.nullable(),
    failureReason: z.string().nullable(),
    failedChangeIndex: z.int().nullable().describe('Counts from 0, in `changes`.'),
    appliedBy: userReference.nullable(),
    createdAt: z.date(),
  })
  .meta({ title: 'Migration', description: 'One merge, as the history recorded it.' });
type MigrationType = z.output<typeof MigrationType>;

/**
 * A page for each group of the merges that match, newest first, of those whose target the caller may read.
 * The changes are large, so they are read only for the merges that are on a page.
 */
export async function pagesOfHistory(
  { caller, prisma }: EnvironmentsContext,
  where: Prisma.MigrationWhereInput,
  groups: ((migration: { targetEnvironmentId: string }) => boolean)[],
  page: { limit?: number; start: number },
): Promise<Page<MigrationType>[]> {
  const all = await prisma.migration.findMany({
    where,
    select: { id: true, targetEnvironment: true, targetEnvironmentId: true },
    orderBy: { createdAt: 'desc' },
  });
  const readable = all.filter(({ targetEnvironment }) =>
    hasEnvironmentAccess(caller, targetEnvironment, 'read'),
  );
  const pages = groups.map((isInGroup) => sliceOf(readable.filter(isInGroup), page));
  const stored = await prisma.migration.findMany({
    where: { id: { in: pages.flatMap(({ items }) => items.map((each) => each.id)) } },
    omit: { pendingSchema: true },
  });
  const byId = new Map(
    stored.map((each) => [each.id, MigrationType.parse({ ...each, appliedBy: { id: each.appliedById } })]),
  );
  return pages.map((each) => ({ ...each, items: each.items.flatMap((item) => byId.get(item.id) ?? []) }));
}

export const migrationHistory = useCase({
  description: "The project's merges, newest first.",
  allow: requireMember,
  input: inProject.extend({
    environmentName: z.string().optional().describe('Only the merges into or out of this environment.'),
    ...optionalPaging,
  }),
  output: z.array(MigrationType),
  async run(context, { projectId: project, environmentName: name, ...page }) {
    const { id: projectId } = await resolveProject(context, project);
    const where = {
      projectId,
      ...(name !== undefined && { OR: [{ targetEnvironment: name }, { sourceEnvironment: name }] }),
    };
    return (await pagesOfHistory(context, where, [() => true], page)).flatMap(({ items }) => items);
  },
});
