import type { DatasetsContext } from '../context.js';
import { getDataset } from './get-dataset.js';

export async function deleteDataset(context: DatasetsContext, reference: unknown): Promise<void> {
  const { id } = await getDataset(context, reference);
  await context.prisma.dataset.deleteMany({ where: { id } });
}
