import { requireAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, toDataset } from './dataset.js';

/** Finds a dataset by UUID, by `owner:slug`, or by a slug that only one dataset has. */
export async function getDataset({ caller, prisma }: DatasetsContext, reference: unknown): Promise<Dataset> {
  const { project } = requireAdmin(caller);
  const id = parseInput(z.string(), reference);
  const colon = id.lastIndexOf(':');
  const named = colon < 0 ? { slug: id } : { ownerId: id.slice(0, colon), slug: id.slice(colon + 1) };
  const [found, another] = await prisma.dataset.findMany({
    where: { projectId: project.id, ...(isUuid(id) ? { id } : named) },
    take: 2,
  });
  if (!found) throw new BraidError('NOT_FOUND', `There is no dataset "${id}".`);
  if (another) throw new BraidError('CONFLICT', `Several datasets are called "${id}". Use owner:${id}.`);
  return toDataset(found);
}
