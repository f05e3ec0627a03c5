import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { naturalIdOf, ownerFields } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, datasetDescription, datasetName, toDataset } from './dataset.js';

const newDataset = z.strictObject({
  id: z.string().regex(/^[a-z0-9][\w-]{0,127}$/i, 'Use up to 128 letters, digits, hyphens and underscores'),
  name: datasetName,
  description: datasetDescription,
});

export async function createDataset(context: DatasetsContext, input: unknown): Promise<Dataset> {
  const owner = ownerFields(requireMember(context.caller));
  const { id: slug, ...details } = parseInput(newDataset, input);
  const [created] = await context.prisma.dataset.createManyAndReturn({
    data: { ...details, slug, ...owner },
    skipDuplicates: true,
  });
  if (!created)
    throw new BraidError('CONFLICT', `There is already a dataset "${naturalIdOf({ ...owner, slug })}".`);
  return toDataset(context, { ...created, shares: [] });
}
