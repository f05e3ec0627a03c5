import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { findOwned, ownerNamesOf, visibleTo } from '@braid/shares';
import { containing, type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { flag } from '../data/selection.js';
import { type Dataset, toDataset } from './dataset.js';
import { datasourceIdOf } from '../datasources/manage.js';
import { queryKind, type StoredDataset } from '../ownership/kinds.js';
import { datasetsVisibleTo, withReaders } from '../ownership/results.js';
import { orderOf } from '../ownership/naming.js';
import { type Sources, sourcesOf } from './sources.js';

const TYPE_LABELS: Record<string, string> = {
  datasource: 'From a Datasource',
  upload: 'From a file',
  external: 'Externally provided',
  query: 'From a query',
};

const search = z.strictObject({
  q: z.string().optional(),
  owner: z.string().optional(),
  type: z.enum(['datasource', 'upload', 'external', 'query']).optional(),
  datasource: z.string().optional(),
  tag: z.uuid().optional(),
  favorite: flag,
  embedded: flag,
  sort: z
    .string()
    .regex(
      /^-?(name|slug|type|createdAt|updatedAt|dataUpdatedAt)$/,
      'Sort by name, slug, type, createdAt, updatedAt or dataUpdatedAt',
    )
    .default('name'),
  ...paging,
});

export interface Facet {
  id: string;
  label: string;
  value: number;
}

export interface DatasetPage extends Page<Dataset & Sources> {
  /** Of all that the caller can see, whatever the search. */
  aggs: { type: Facet[]; datasource: Facet[]; total: number };
}

export async function listDatasets(context: DatasetsContext, input: unknown): Promise<DatasetPage> {
  const { prisma } = context;
  const caller = requireMember(context.caller);
  const { q, owner, type, datasource, tag, favorite, embedded, sort, limit, start } = parseInput(
    search,
    input,
  );
  const visible = { AND: datasetsVisibleTo(caller), embedded };
  const matches = containing(q);
  const where = {
    ...visible,
    ownerId: owner,
    type,
    datasourceId: await datasourceIdOf(context, datasource),
    ...(tag && { tags: { has: tag } }),
    ...(favorite && { favoriteOf: { has: caller.user.id } }),
    OR: [{ name: matches }, { slug: matches }, { description: matches }],
  };
  const [found, total, types, counts, datasources] = await Promise.all([
    prisma.dataset.findMany({
      where,
      include: withReaders,
      orderBy: orderOf(sort),
      skip: start,
      take: limit,
    }),
    prisma.dataset.count({ where }),
    prisma.dataset.groupBy({
      by: 'type',
      where: visible,
      _count: true,
      orderBy: { _count: { type: 'desc' } },
    }),
    prisma.dataset.groupBy({
      by: 'datasourceId',
      where: visible,
      _count: true,
      orderBy: { _count: { id: 'desc' } },
    }),
    prisma.datasource.findMany({ where: visibleTo(caller), select: { id: true, name: true } }),
  ]);
  const aggs = {
    type: types.map(({ type: id, _count: value }) => ({ id, label: TYPE_LABELS[id] ?? id, value })),
    datasource: counts.flatMap(({ datasourceId, _count: value }) =>
      datasources
        .filter(({ id }) => id === datasourceId)
        .map(({ id, name: label }) => ({ id, label, value })),
    ),
    total: types.reduce((sum, { _count }) => sum + _count, 0),
  };
  return { items: await present(context, found, () => ({})), start, total, aggs };
}
listDatasets.input = search;

/** Every dataset that the caller can read, with what a picker shows of its owner and shares. */
export async function listAllDatasets(context: DatasetsContext): Promise<(Dataset & Sources)[]> {
  const where = { AND: datasetsVisibleTo(requireMember(context.caller)), embedded: false };
  const found = await context.prisma.dataset.findMany({
    where,
    include: withReaders,
    orderBy: { name: 'asc' },
  });
  return present(context, found, await ownerNamesOf(context, found));
}

/** The datasets that hold a query's results and that the caller may read, their own run included. Newest first. */
export async function listResults(
  context: DatasetsContext,
  reference: unknown,
): Promise<(Dataset & Sources)[]> {
  const { id } = await findOwned(queryKind, context, reference, 'read');
  const caller = requireMember(context.caller);
  const found = await context.prisma.dataset.findMany({
    where: {
      AND: datasetsVisibleTo(caller),
      resultOfId: id,
      OR: [{ embedded: false }, { ownerKey: caller.user.id }],
    },
    include: withReaders,
    orderBy: { dataUpdatedAt: 'desc' },
  });
  return present(context, found, () => ({}));
}

async function present(
  context: DatasetsContext,
  found: StoredDataset[],
  more: (dataset: StoredDataset) => object,
): Promise<(Dataset & Sources)[]> {
  const sourceOf = await sourcesOf(context, found);
  return Promise.all(
    found.map(async (each) => ({ ...(await toDataset(context, each)), ...sourceOf(each), ...more(each) })),
  );
}
