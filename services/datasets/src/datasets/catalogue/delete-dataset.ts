import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { refuseFilteredCaller, removeDataset } from '../../core/content/change-content.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { datasetId } from '../dataset.js';

export const deleteDataset = useCase({
  description: 'Deletes a dataset, with its rows, filters and snapshots.',
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z.void(),
  async run(context, input) {
    const { id } = await findOwned(datasetKind, context, input.id, 'delete');
    refuseFilteredCaller(context);
    await removeDataset(context, id);
  },
});
