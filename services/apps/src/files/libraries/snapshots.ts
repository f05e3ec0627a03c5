import { requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { optionalPaging, type Page, pageOf, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, type Transaction, useCase } from '../../context.js';
import { byId } from '../../core/by-id.js';
import { Prisma, type Snapshot } from '../../generated/client.js';
import { childPages } from '../../stores/child-pages.js';
import { replaceFiles } from '../tree/store.js';
import { changeTree, libraryId, openTree, type Tree } from '../tree/tree.js';

export const LibrarySnapshot = z
  .object({
    id,
    libraryId: id,
    fileCount: z.int(),
    trigger: z.string().describe('Why it was taken, such as `manual`, `restore` or `draft`.'),
    createdAt: z.date(),
  })
  .meta({ title: 'LibrarySnapshot', description: "A library's files as they were at one moment." });

/** Those that hold a deployed version are not the user's to see or prune. */
const usersOwn = (tree: Tree): { libraryId: string; version: null } => ({
  libraryId: tree.id,
  version: null,
});

/** Records the files of `sourceId` under `libraryId`. No content is copied. */
export async function takeSnapshot(
  transaction: Transaction,
  { libraryId, sourceId = libraryId, trigger }: { libraryId: string; sourceId?: string; trigger: string },
): Promise<Snapshot> {
  const fileCount = await transaction.file.count({ where: { libraryId: sourceId, directory: false } });
  const snapshot = await transaction.snapshot.create({ data: { libraryId, trigger, fileCount } });
  await transaction.$executeRaw`
    INSERT INTO "SnapshotFile" ("snapshotId", path, directory, "contentType", "blobId")
    SELECT ${snapshot.id}::uuid, path, directory, "contentType", "blobId" FROM "File" WHERE "libraryId" = ${sourceId}::uuid`;
  return snapshot;
}

export const createSnapshot = useCase({
  description: "Takes a snapshot of a library's files.",
  allow: requireMember,
  input: z.strictObject({
    id: libraryId,
    limit: z
      .int()
      .min(1)
      .max(1000)
      .default(10)
      .describe('How many of the newest snapshots to keep, this one included.'),
    trigger: z.string().min(1).max(100).default('manual').describe('Why it is taken.'),
  }),
  output: LibrarySnapshot,
  async run(context, { id: library, limit, trigger }) {
    const tree = await openTree(context, { library }, 'write');
    return changeTree(context, tree, async (transaction) => {
      const older = await transaction.snapshot.findMany({
        where: usersOwn(tree),
        orderBy: { createdAt: 'desc' },
        skip: limit - 1,
      });
      await transaction.snapshot.deleteMany({ where: { id: { in: older.map((each) => each.id) } } });
      return takeSnapshot(transaction, { libraryId: tree.id, trigger });
    });
  },
});

export function snapshotsOfEach(
  resources: Resources,
  libraries: { id: string }[],
  page: { limit?: number; start: number },
): Promise<Page<Snapshot>[]> {
  const where = Prisma.sql`NOT EXISTS (SELECT FROM "AppVersion" WHERE "snapshotId" = "Snapshot".id)`;
  return childPages(
    resources,
    { table: 'Snapshot', parent: 'libraryId', orderBy: '"createdAt" DESC, id', where },
    libraries,
    page,
  );
}

export const listSnapshots = useCase({
  description: "A library's snapshots, newest first.",
  allow: requireMember,
  input: z.object({ id: libraryId, ...optionalPaging }),
  output: pageOf(LibrarySnapshot),
  async run(context, { id: library, ...page }) {
    const [found = wholePage([])] = await snapshotsOfEach(
      context,
      [await openTree(context, { library }, 'read')],
      page,
    );
    return found;
  },
});

export const restoreSnapshot = useCase({
  description:
    "Puts a snapshot's files back. What they replace is kept as a snapshot too, so it can be undone.",
  allow: requireMember,
  input: z.object({ id: libraryId, snapshotId: id }),
  output: z.object({ restored: z.boolean(), fileCount: z.int() }),
  async run(context, { id: library, snapshotId }) {
    const tree = await openTree(context, { library }, 'write');
    return changeTree(context, tree, async (transaction) => {
      const { files, fileCount } = await byId('snapshot', snapshotId, (each) =>
        transaction.snapshot.findFirst({
          where: { id: each, ...usersOwn(tree) },
          include: { files: { include: { blob: true } } },
        }),
      );
      await takeSnapshot(transaction, { libraryId: tree.id, trigger: 'restore' });
      await replaceFiles(transaction, tree, files);
      return { restored: true, fileCount };
    });
  },
});
