import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { findOwned, naturalIdOf, type Permission } from '@braid/shares';
import type { DatasetsContext, Resources } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import { viewOf } from '../../search/view.js';
import { keepOnly } from '../../storage/parts.js';
import { toPrismaJson } from '../../storage/prisma-json.js';
import { rowsIn } from '../../storage/table.js';
import { type StoredDataset, withReaders } from '../ownership/dataset-readers.js';
import { datasetKind } from '../ownership/kinds.js';
import { type Content, contentOf, NO_CONTENT } from './content.js';

export function refuseFilteredCaller({ caller }: DatasetsContext): void {
  if (requireMember(caller).rowFilter)
    throw new BraidError('FORBIDDEN', 'A caller who sees only some rows cannot do this.');
}

/** What changes in a dataset. `details` are its own columns, and `alongside` runs in the same transaction. */
export type Change = Partial<Content> & {
  details?: Prisma.DatasetUncheckedUpdateInput;
  alongside?: (transaction: Prisma.TransactionClient) => Promise<unknown>;
};

const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 60_000 };

/** Builds a dataset's next version aside, one writer at a time, and swaps it in. A failure leaves the old one. */
export async function changeContent(
  context: DatasetsContext,
  reference: string,
  change: (content: Content, dataset: StoredDataset) => Change | Promise<Change>,
  needed: Permission = 'write',
): Promise<{ dataset: StoredDataset; content: Content }> {
  const { id } = await findOwned(datasetKind, context, reference, needed);
  refuseFilteredCaller(context);
  return context.withLock('dataset', id, async () => {
    const current = await findOwned(datasetKind, context, id, needed);
    const before = contentOf(current);
    const { details, alongside, ...changes } = await change(before, current);
    const content = { ...before, ...changes };
    await buildIndex(context, id, before, content);
    return context.prisma.$transaction(async (transaction) => {
      await alongside?.(transaction);
      const data = { ...details, ...columnsFor(before, content) };
      const dataset = await transaction.dataset.update({ where: { id }, data, include: withReaders });
      await finishVersion(context, transaction, dataset, before, content);
      return { dataset, content };
    }, TRANSACTION_LIMITS);
  });
}

/** Makes a dataset appear, with content that is stored already. Undefined if its owner has that slug. */
export async function insertDataset(
  context: DatasetsContext,
  details: Prisma.DatasetCreateManyInput & { id: string },
  content: Content,
): Promise<StoredDataset | undefined> {
  await buildIndex(context, details.id, NO_CONTENT, content);
  return context.prisma.$transaction(async (transaction) => {
    // The query may have been deleted while it ran.
    const [query] = await transaction.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Query" WHERE id = ${details.queryId ?? null}::uuid FOR KEY SHARE`;
    const { count } = await transaction.dataset.createMany({
      data: { ...details, ...columnsFor(NO_CONTENT, content), resultOfId: query?.id },
      skipDuplicates: true,
    });
    if (count === 0) return undefined;
    const dataset = await transaction.dataset.findUniqueOrThrow({
      where: { id: details.id },
      include: withReaders,
    });
    await finishVersion(context, transaction, dataset, NO_CONTENT, content);
    return dataset;
  }, TRANSACTION_LIMITS);
}

/** `still` is checked again once the lock is held, since another writer may have come first. */
export function removeDataset(
  { prisma, withLock }: Resources,
  id: string,
  still: Prisma.DatasetWhereInput = {},
): Promise<void> {
  return withLock('dataset', id, () =>
    prisma.$transaction(async (transaction) => {
      const { count } = await transaction.dataset.deleteMany({ where: { ...still, id } });
      if (count > 0) await keepOnly(transaction, id, []);
    }),
  );
}

async function buildIndex(
  { engine }: Resources,
  id: string,
  before: Content,
  content: Content,
): Promise<void> {
  if (content.rows.segments.length === 0) return;
  await engine.indexes?.build(
    viewOf(id, content.rows, content.fields),
    viewOf(id, before.rows, before.fields),
  );
}

function columnsFor(
  before: Content,
  content: Content,
): { content: Prisma.InputJsonValue; dataUpdatedAt?: Date } {
  return {
    content: toPrismaJson(content),
    ...(content.rows !== before.rows && { dataUpdatedAt: new Date() }),
  };
}

/** Lets go of the files that only the old version used. New rows also restart the expiry, and are announced. */
async function finishVersion(
  { engine }: Resources,
  transaction: Prisma.TransactionClient,
  dataset: StoredDataset,
  before: Content,
  content: Content,
): Promise<void> {
  const { id, projectId, ttl } = dataset;
  const snapshots = await transaction.datasetSnapshot.findMany({ where: { datasetId: id } });
  const keys = [content, ...snapshots.map(contentOf)].flatMap(({ source, rows, fields }) => [
    ...[...source.segments, ...rows.segments].map(({ key }) => key),
    ...(engine.indexes ? [engine.indexes.nameOf(viewOf(id, rows, fields))] : []),
  ]);
  await keepOnly(transaction, id, keys);
  if (content.rows === before.rows) return;

  if (ttl) {
    dataset.expiresAt = new Date(Date.now() + ttl);
    await transaction.dataset.update({ where: { id }, data: { expiresAt: dataset.expiresAt } });
  }
  if (dataset.embedded) return;
  const data = { projectId, datasetId: id, naturalId: naturalIdOf(dataset), records: rowsIn(content.rows) };
  await publish(transaction, { type: 'datasets.dataset-refreshed.v1', subject: id, data });
}
