import { requireAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, datasetDescription, datasetName, toDataset } from './dataset.js';

const newDataset = z.strictObject({
  id: z.string().regex(/^[a-z0-9][\w-]{0,127}$/i, 'Use up to 128 letters, digits, hyphens and underscores'),
  name: datasetName,
  description: datasetDescription,
});

export async function createDataset({ caller, prisma }: DatasetsContext, input: unknown): Promise<Dataset> {
  const { project, user } = requireAdmin(caller);
  const { id: slug, ...details } = parseInput(newDataset, input);
  const [created] = await prisma.dataset.createManyAndReturn({
    data: { ...details, slug, projectId: project.id, ownerUserId: user.id, ownerId: user.username },
    skipDuplicates: true,
  });
  if (!created) throw new BraidError('CONFLICT', `There is already a dataset "${user.username}:${slug}".`);
  return toDataset(created);
}
