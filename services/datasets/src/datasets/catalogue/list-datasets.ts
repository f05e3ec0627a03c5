import { requireMember } from '@braid/access';
import { OwnerNames, ownerNamesOf } from '@braid/shares';
import { asId, asJson, inGraphQL } from '@braid/subgraph';
import { containing, optionalPaging, type Page, pageOf } from '@braid/use-cases';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { relatedPages } from '../../core/graph/related-pages.js';
import { datasetsVisibleTo, withReaders } from '../../core/ownership/dataset-readers.js';
import { orderOf, ownedSearch } from '../../core/ownership/naming.js';
import { flag } from '../../core/requests/url-values.js';
import { datasourceId, datasourceIdOf } from '../../datasources/datasource.js';
import { Dataset, DatasetType, findDatasets, toDataset, toDatasets } from '../dataset.js';
import { DatasetFacets, facetsOf } from './facets.js';

export const DatasetPage = pageOf(Dataset)
  .extend({ aggs: inGraphQL(asJson(DatasetFacets), { deprecated: 'Use `facets`.' }) })
  .meta({
    title: 'DatasetPage',
    description: 'Part of the list of datasets, chosen by `limit` and `start`.',
  });

export const listDatasets = useCase({
  description: 'The datasets that the caller may read.',
  allow: requireMember,
  input: z.strictObject({
    ...ownedSearch,
    type: DatasetType.optional(),
    datasource: datasourceId.optional(),
    tag: asId(z.uuid()).optional().describe("A tag's id."),
    favorite: flag.describe("Only the caller's favorites."),
    embedded: flag.describe("The datasets of queries' runs, instead of the others."),
    sort: z
      .string()
      .regex(
        /^-?(name|slug|type|createdAt|updatedAt|dataUpdatedAt)$/,
        'Sort by name, slug, type, createdAt, updatedAt or dataUpdatedAt',
      )
      .default('name')
      .describe('name, slug, type, createdAt, updatedAt or dataUpdatedAt. A leading "-" reverses the order.'),
  }),
  output: DatasetPage,
  async run(context, { q, owner, type, datasource, tag, favorite, embedded, sort, limit, start }) {
    const { caller, prisma } = context;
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
    const [found, total, aggs] = await Promise.all([
      prisma.dataset.findMany({
        where,
        include: withReaders,
        orderBy: orderOf(sort),
        skip: start,
        take: limit,
      }),
      prisma.dataset.count({ where }),
      facetsOf(context, visible),
    ]);
    return { items: await toDatasets(context, found), start, total, aggs };
  },
});

export const listAllDatasets = useCase({
  description:
    'Every dataset that the caller may read, with the names of its owner and its shares, for a picker.',
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Dataset.extend(OwnerNames.shape)),
  async run(context, { limit, start }) {
    const found = await context.prisma.dataset.findMany({
      where: { AND: datasetsVisibleTo(context.caller), embedded: false },
      include: withReaders,
      orderBy: orderOf('name'),
      skip: start,
      take: limit,
    });
    const namesOf = await ownerNamesOf(context, found);
    return Promise.all(
      found.map(async (each) => ({ ...(await toDataset(context, each)), ...namesOf(each) })),
    );
  },
});

export async function datasetsOfDatasources(
  context: DatasetsContext,
  datasources: { id: string }[],
  page: { limit: number; start: number },
): Promise<Page<Dataset>[]> {
  const found = await context.prisma.dataset.findMany({
    where: {
      AND: datasetsVisibleTo(requireMember(context.caller)),
      embedded: false,
      datasourceId: { in: datasources.map(({ id }) => id) },
    },
    select: { id: true, datasourceId: true },
    orderBy: orderOf('name'),
  });
  const links = found.map(({ id, datasourceId }) => ({ id, parentIds: [datasourceId] }));
  return relatedPages(datasources, links, page, (ids) => findDatasets(context, ids));
}
