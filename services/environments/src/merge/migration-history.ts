import { hasEnvironmentAccess } from '@braid/access';
import { resolveProject } from '@braid/service';
import type { EnvironmentsContext } from '../context.js';
import type { SchemaChange } from '../diff/diff.js';
import type { Migration as StoredMigration } from '../generated/client.js';

export interface Migration extends Omit<StoredMigration, 'changes' | 'pendingSchema'> {
  changes: SchemaChange[];
  appliedBy: { id: string };
}

/** Newest first. With a name, the merges into or out of that environment. */
export async function migrationHistory(
  context: EnvironmentsContext,
  project: string,
  name?: string | null,
): Promise<Migration[]> {
  const { id: projectId } = await resolveProject(context, project);
  const migrations = await context.prisma.migration.findMany({
    where: {
      projectId,
      ...(name != null && { OR: [{ targetEnvironment: name }, { sourceEnvironment: name }] }),
    },
    omit: { pendingSchema: true },
    orderBy: { createdAt: 'desc' },
  });
  return migrations
    .filter(({ targetEnvironment }) => hasEnvironmentAccess(context.caller, targetEnvironment, 'read'))
    .map((migration) => ({
      ...migration,
      changes: (migration.changes as object[]).map(
        (change) => ({ brokenOperations: [], accessChanges: [], ...change }) as unknown as SchemaChange,
      ),
      appliedBy: { id: migration.appliedById },
    }));
}
