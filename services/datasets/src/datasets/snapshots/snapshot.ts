import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { countVisible } from '../../core/content/open-dataset.js';
import type { DatasetSnapshot as StoredSnapshot } from '../../generated/client.js';

export const DatasetSnapshot = z
  .object({
    id,
    datasetId: id,
    alias: z.string().describe('What a search or an export names it by.'),
    name: z.string(),
    records: z.number().describe('The rows that the caller may read.'),
    createdAt: z.date(),
  })
  .meta({ title: 'DatasetSnapshot', description: "A dataset's rows and fields as they were at one time." });
export type DatasetSnapshot = z.output<typeof DatasetSnapshot>;

/** By alias or id, or the newest that was taken by the time `at`. */
export const snapshotChoice = z.strictObject({
  alias: z.string().optional(),
  at: z.coerce.date().optional(),
});

export type SnapshotChoice = z.infer<typeof snapshotChoice>;

/** Undefined when the choice names none. */
export async function findSnapshot(
  { prisma }: DatasetsContext,
  datasetId: string,
  { alias, at }: SnapshotChoice,
): Promise<StoredSnapshot | undefined> {
  if (!alias && !at) return undefined;
  const named = alias && isUuid(alias) ? { OR: [{ id: alias }, { alias }] } : { alias };
  const found = await prisma.datasetSnapshot.findFirst({
    where: { datasetId, ...named, createdAt: { lte: at } },
    orderBy: { createdAt: 'desc' },
  });
  if (!found)
    throw new BraidError(
      'NOT_FOUND',
      `There is no snapshot ${alias ? `"${alias}"` : 'from before that time'}.`,
    );
  return found;
}

/** The oldest first, of datasets that the caller is known to read. */
export async function snapshotsOf(
  context: DatasetsContext,
  datasetIds: string[],
): Promise<DatasetSnapshot[]> {
  const found = await context.prisma.datasetSnapshot.findMany({
    where: { datasetId: { in: datasetIds } },
    orderBy: { createdAt: 'asc' },
  });
  return Promise.all(
    found.map(async ({ content, ...snapshot }) => ({
      ...snapshot,
      records: await countVisible(context, snapshot.datasetId, { content }),
    })),
  );
}
