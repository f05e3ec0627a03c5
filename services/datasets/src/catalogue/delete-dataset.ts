import { findOwned } from '@braid/shares';
import type { DatasetsContext } from '../context.js';
import { datasetKind } from './ownership.js';

export async function deleteDataset(context: DatasetsContext, reference: unknown): Promise<void> {
  const { id } = await findOwned(datasetKind, context, reference, 'delete');
  await context.prisma.dataset.deleteMany({ where: { id } });
}
