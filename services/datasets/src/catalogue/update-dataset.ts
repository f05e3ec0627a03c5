import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, datasetDescription, datasetName, toDataset } from './dataset.js';
import { getDataset } from './get-dataset.js';

const changes = z.strictObject({ name: datasetName.optional(), description: datasetDescription });

export async function updateDataset(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<Dataset> {
  const { id } = await getDataset(context, reference);
  return toDataset(await context.prisma.dataset.update({ where: { id }, data: parseInput(changes, input) }));
}
