import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { optionalPaging, type Page, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { relatedPages } from '../../core/graph/related-pages.js';
import { datasetsVisibleTo, type StoredDataset, withReaders } from '../../core/ownership/dataset-readers.js';
import { queryKind } from '../../core/ownership/kinds.js';
import { orderOf } from '../../core/ownership/naming.js';
import { queryId } from '../../queries/saved-query.js';
import { Dataset, findDatasets, RelatedDatasetPage, toDataset } from '../dataset.js';

/** The dataset of the caller's own run of the query, unless it has expired. */
export function findOwnRun(
  { caller, prisma }: DatasetsContext,
  queryId: string,
): Promise<StoredDataset | null> {
  const where = {
    queryId,
    embedded: true,
    ownerKey: requireMember(caller).user.id,
    expiresAt: { gt: new Date() },
  };
  return prisma.dataset.findFirst({ where, include: withReaders });
}

export const getOwnRun = useCase({
  description: "The dataset that holds the results of the caller's last run of a query.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: Dataset,
  async run(context, { id }) {
    const found = await findOwnRun(context, (await findOwned(queryKind, context, id, 'read')).id);
    if (!found)
      throw new BraidError(
        'NOT_FOUND',
        "You have not run this query, or its results have expired. The query's /results lists those that others have shared.",
      );
    return toDataset(context, found);
  },
});

export async function resultsOfQueries(
  context: DatasetsContext,
  queries: { id: string }[],
  page: { limit?: number; start: number },
): Promise<Page<Dataset>[]> {
  const caller = requireMember(context.caller);
  const found = await context.prisma.dataset.findMany({
    where: {
      AND: datasetsVisibleTo(caller),
      resultOfId: { in: queries.map(({ id }) => id) },
      OR: [{ embedded: false }, { ownerKey: caller.user.id }],
    },
    select: { id: true, resultOfId: true },
    orderBy: orderOf('-dataUpdatedAt'),
  });
  const links = found.map(({ id, resultOfId }) => ({ id, parentIds: [resultOfId] }));
  return relatedPages(queries, links, page, (ids) => findDatasets(context, ids));
}

export const listResults = useCase({
  description:
    "The datasets of a query's results that the caller may read, their own run included, newest first.",
  allow: requireMember,
  input: z.object({ id: queryId, ...optionalPaging }),
  output: RelatedDatasetPage,
  async run(context, { id, ...page }) {
    const query = await findOwned(queryKind, context, id, 'read');
    const [results = wholePage([])] = await resultsOfQueries(context, [query], page);
    return results;
  },
});
