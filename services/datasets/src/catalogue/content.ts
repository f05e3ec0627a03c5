import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { findOwned, naturalIdOf, type Permission } from '@braid/shares';
import type { DatasetsContext } from '../context.js';
import type { Field } from '../fields/field.js';
import { syncFields } from '../fields/sync.js';
import type { Step } from '../flows/steps.js';
import type { Prisma } from '../generated/client.js';
import { viewOf } from '../search/view.js';
import { keepOnly } from '../store/parts.js';
import { rowsIn, type Table } from '../store/table.js';
import { datasetKind, type StoredDataset } from '../ownership/kinds.js';
import { withReaders } from '../ownership/results.js';

/** What a dataset holds. It is one JSON value, so that a search reads a whole version of it in one lookup. */
export interface Content {
  /** The rows as they came. */
  source: Table;
  /** What the flow made of them when it last ran. */
  rows: Table;
  fields: Field[];
  flow: Step[];
  /** For source columns that the flow leaves out: their fields, and the names of those that were deleted. */
  setAside?: { fields: Field[]; deleted: string[] };
}

export interface Changed {
  dataset: StoredDataset;
  content: Content;
}

/** `details` are the dataset's own columns, which change in the same transaction. */
export type Change = Partial<Content> & {
  details?: Prisma.DatasetUncheckedUpdateInput;
  alongside?: (transaction: Prisma.TransactionClient) => Promise<unknown>;
};

const NO_ROWS: Table = { generation: 'none', columns: [], segments: [] };

export function contentOf({ content }: { content: unknown }): Content {
  return { source: NO_ROWS, rows: NO_ROWS, fields: [], flow: [], ...(content as Partial<Content> | null) };
}

/** For a Prisma JSON column, whose type an interface does not fit. */
export const asJson = (value: object): Prisma.InputJsonValue => value;

/** New rows with fields to match. A deleted field stays away, and one that a flow hid comes back as it was. */
export function withRows(content: Content, source: Table, rows: Table, prunes = true): Omit<Content, 'flow'> {
  const { fields: waiting = [], deleted: gone = [] } = content.setAside ?? {};
  const named = new Set(content.fields.map(({ name }) => name));
  const deleted = new Set([...namesIn(content.rows), ...gone].filter((name) => !named.has(name)));
  const [shown, stored] = [namesIn(rows), namesIn(source)];
  const known = [...content.fields, ...waiting.filter(({ name }) => !named.has(name))];
  const current = known.filter(({ name }) => named.has(name) || shown.has(name));
  const fields = syncFields(current, rows.columns, { deleted, prunes });
  const isHidden = (name: string): boolean => stored.has(name) && !shown.has(name);
  const setAside = {
    fields: known.filter((field) => isHidden(field.name) && !fields.includes(field)),
    deleted: [...deleted].filter(isHidden),
  };
  return { source, rows, fields, setAside };
}

const namesIn = ({ columns }: Table): Set<string> => new Set(columns.map(({ name }) => name));

export function refuseFilteredCaller({ caller }: DatasetsContext): void {
  if (requireMember(caller).rowFilter)
    throw new BraidError('FORBIDDEN', 'A caller who sees only some rows cannot do this.');
}

/** Builds a dataset's next version aside, one writer at a time, and swaps it in. A failure leaves the old one. */
export async function changeContent(
  context: DatasetsContext,
  reference: unknown,
  change: (content: Content, dataset: StoredDataset) => Change | Promise<Change>,
  needed: Permission = 'write',
): Promise<Changed> {
  const { id } = await findOwned(datasetKind, context, reference, needed);
  refuseFilteredCaller(context);
  return context.exclusively('dataset', id, async () => {
    const current = await findOwned(datasetKind, context, id, needed);
    const before = contentOf(current);
    const { details, alongside, ...changes } = await change(before, current);
    return commit(context, id, before, { ...before, ...changes }, async (transaction, data) => {
      await alongside?.(transaction);
      return transaction.dataset.update({
        where: { id },
        data: { ...details, ...data },
        include: withReaders,
      });
    });
  });
}

export async function commit(
  context: DatasetsContext,
  id: string,
  before: Content,
  content: Content,
  write: (
    transaction: Prisma.TransactionClient,
    data: { content: Prisma.InputJsonValue; dataUpdatedAt?: Date },
  ) => Promise<StoredDataset>,
): Promise<Changed> {
  const { prisma, engine } = context;
  const hasNewRows = content.rows !== before.rows;
  if (content.rows.segments.length > 0)
    await engine.indexes?.build(
      viewOf(id, content.rows, content.fields),
      viewOf(id, before.rows, before.fields),
    );

  return prisma.$transaction(
    async (transaction) => {
      const dataset = await write(transaction, {
        content: asJson(content),
        ...(hasNewRows && { dataUpdatedAt: new Date() }),
      });
      if (hasNewRows && dataset.ttl) {
        dataset.expiresAt = new Date(Date.now() + dataset.ttl);
        await transaction.dataset.update({ where: { id }, data: { expiresAt: dataset.expiresAt } });
      }
      const snapshots = await transaction.datasetSnapshot.findMany({ where: { datasetId: id } });
      const keys = [content, ...snapshots.map(contentOf)].flatMap(({ source, rows, fields }) => [
        ...[...source.segments, ...rows.segments].map(({ key }) => key),
        ...(engine.indexes ? [engine.indexes.nameOf(viewOf(id, rows, fields))] : []),
      ]);
      await keepOnly(transaction, id, keys);
      if (hasNewRows && !dataset.embedded) {
        const data = {
          projectId: dataset.projectId,
          datasetId: id,
          naturalId: naturalIdOf(dataset),
          records: rowsIn(content.rows),
        };
        await publish(transaction, { type: 'datasets.dataset-refreshed.v1', subject: id, data });
      }
      return { dataset, content };
    },
    { maxWait: 30_000, timeout: 60_000 },
  );
}
