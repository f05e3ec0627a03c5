import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { datasetId } from '../dataset.js';
import { DatasetSnapshot, snapshotsOf } from './snapshot.js';

export const listSnapshots = useCase({
  description: "A dataset's snapshots, the oldest first.",
  allow: requireMember,
  input: z.object({ id: datasetId, ...optionalPaging }),
  output: pageOf(DatasetSnapshot),
  async run(context, { id, ...page }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    return sliceOf(await snapshotsOf(context, [dataset.id]), page);
  },
});

export const getSnapshot = useCase({
  description: 'One snapshot of a dataset.',
  allow: requireMember,
  input: z.object({ id: datasetId, alias: z.string().describe("The snapshot's alias or id.") }),
  output: DatasetSnapshot,
  async run(context, { id, alias }) {
    const { items } = await listSnapshots(context, { id });
    const found = items.find((each) => each.alias === alias || each.id === alias);
    if (!found) throw new BraidError('NOT_FOUND', `There is no snapshot "${alias}".`);
    return found;
  },
});
