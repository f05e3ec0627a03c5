import { parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, datasetDescription, datasetName, toDataset } from './dataset.js';
import { datasetKind, withShares } from './ownership.js';

const changes = z.strictObject({ name: datasetName.optional(), description: datasetDescription });

export async function updateDataset(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<Dataset> {
  const { id } = await findOwned(datasetKind, context, reference, 'write');
  const data = parseInput(changes, input);
  return toDataset(
    context,
    await context.prisma.dataset.update({ where: { id }, data, include: withShares }),
  );
}
