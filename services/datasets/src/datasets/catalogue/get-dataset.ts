import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { SavedQuery } from '../../queries/saved-query.js';
import { Dataset, datasetId, toDataset } from '../dataset.js';
import { ownDefinition } from '../import/query-source.js';

export const getDataset = useCase({
  description: 'One dataset.',
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: Dataset,
  run: async (context, { id }) => toDataset(context, await findOwned(datasetKind, context, id, 'read')),
});

export const getOwnQuery = useCase({
  description: "A dataset's own SQL, in the form of a saved query.",
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: SavedQuery.pick({
    id: true,
    language: true,
    datasourceId: true,
    payload: true,
    inputs: true,
    defnUpdatedAt: true,
  }),
  async run(context, { id }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    const own = ownDefinition(dataset);
    if (!own) throw new BraidError('NOT_FOUND', 'The dataset has no SQL of its own.');
    const { authorKey, flow, ...definition } = own;
    return { id: dataset.id, ...definition, defnUpdatedAt: dataset.updatedAt };
  },
});
