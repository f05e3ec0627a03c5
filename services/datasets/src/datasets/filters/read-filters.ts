import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { datasetId } from '../dataset.js';
import { DatasetFilter, filterId, filtersOf, findFilter } from './filter.js';

export const listFilters = useCase({
  description: "A dataset's public filters and the caller's own, by name.",
  allow: requireMember,
  input: z.object({ id: datasetId, ...optionalPaging }),
  output: pageOf(DatasetFilter),
  async run(context, { id, ...page }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    return sliceOf(await filtersOf(context, [dataset.id]), page);
  },
});

export const getFilter = useCase({
  description: 'One saved filter of a dataset.',
  allow: requireMember,
  input: z.object({ id: datasetId, filterId }),
  output: DatasetFilter,
  run: async (context, { id, filterId }) =>
    findFilter(context, (await findOwned(datasetKind, context, id, 'read')).id, filterId),
});
