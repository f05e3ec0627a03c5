import { requireMember } from '@braid/access';
import { findOwned, OwnerNames, ownerNamesOf, visibleTo } from '@braid/shares';
import { containing, optionalPaging, type Page, pageOf } from '@braid/use-cases';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { relatedPages } from '../core/graph/related-pages.js';
import { queryKind, withShares } from '../core/ownership/kinds.js';
import { orderOf, ownedSearch } from '../core/ownership/naming.js';
import { datasourceId, datasourceIdOf } from '../datasources/datasource.js';
import { findQueries, queryId, SavedQuery, toQuery } from './saved-query.js';

export const getQuery = useCase({
  description: 'One saved query.',
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: SavedQuery,
  run: async (context, { id }) => toQuery(context, await findOwned(queryKind, context, id, 'read')),
});

export const listQueries = useCase({
  description: 'The saved queries that the caller may read.',
  allow: requireMember,
  input: z.strictObject({ ...ownedSearch, datasource: datasourceId.optional() }),
  output: pageOf(SavedQuery),
  async run(context, { q, owner, datasource, sort, limit, start }) {
    const matches = containing(q);
    const where = {
      AND: visibleTo(context.caller),
      ownerId: owner,
      datasourceId: await datasourceIdOf(context, datasource),
      OR: [{ name: matches }, { slug: matches }, { description: matches }],
    };
    const { query } = context.prisma;
    const [found, total] = await Promise.all([
      query.findMany({ where, include: withShares, orderBy: orderOf(sort), skip: start, take: limit }),
      query.count({ where }),
    ]);
    return { items: found.map((each) => toQuery(context, each)), start, total };
  },
});

export const listAllQueries = useCase({
  description:
    'Every saved query that the caller may read, with the names of its owner and its shares, for a picker.',
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(SavedQuery.extend(OwnerNames.shape)),
  async run(context, { limit, start }) {
    const found = await context.prisma.query.findMany({
      where: visibleTo(context.caller),
      include: withShares,
      orderBy: orderOf('name'),
      skip: start,
      take: limit,
    });
    const namesOf = await ownerNamesOf(context, found);
    return found.map((each) => ({ ...toQuery(context, each), ...namesOf(each) }));
  },
});

export async function queriesOfDatasources(
  context: DatasetsContext,
  datasources: { id: string }[],
  page: { limit: number; start: number },
): Promise<Page<SavedQuery>[]> {
  const found = await context.prisma.query.findMany({
    where: {
      AND: visibleTo(requireMember(context.caller)),
      datasourceId: { in: datasources.map(({ id }) => id) },
    },
    select: { id: true, datasourceId: true },
    orderBy: orderOf('name'),
  });
  const links = found.map(({ id, datasourceId }) => ({ id, parentIds: [datasourceId] }));
  return relatedPages(datasources, links, page, (ids) => findQueries(context, ids));
}
