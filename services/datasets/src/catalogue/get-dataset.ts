import { findOwned } from '@braid/shares';
import type { DatasetsContext } from '../context.js';
import { type Dataset, toDataset } from './dataset.js';
import { datasetKind } from './ownership.js';

export async function getDataset(context: DatasetsContext, reference: unknown): Promise<Dataset> {
  return toDataset(context, await findOwned(datasetKind, context, reference, 'read'));
}
