import { requireAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, toDataset } from './dataset.js';

const search = z.strictObject({
  q: z.string().optional(),
  sort: z
    .string()
    .regex(/^-?(name|slug|createdAt|updatedAt)$/, 'Sort by name, slug, createdAt or updatedAt')
    .default('name'),
  limit: z.coerce.number().int().min(1).max(1000).default(30),
  start: z.coerce.number().int().min(0).default(0),
});

export interface DatasetPage {
  items: Dataset[];
  start: number;
  total: number;
}

export async function listDatasets(
  { caller, prisma }: DatasetsContext,
  input: unknown,
): Promise<DatasetPage> {
  const { project } = requireAdmin(caller);
  const { q = '', sort, limit, start } = parseInput(search, input);
  // Prisma passes the text to ILIKE as it is.
  const matches = { contains: q.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  const where = {
    projectId: project.id,
    OR: [{ name: matches }, { slug: matches }, { description: matches }],
  };
  const order = { [sort.replace('-', '')]: sort.startsWith('-') ? 'desc' : 'asc' };
  const [found, total] = await Promise.all([
    prisma.dataset.findMany({ where, orderBy: [order, { id: 'asc' }], skip: start, take: limit }),
    prisma.dataset.count({ where }),
  ]);
  return { items: found.map(toDataset), start, total };
}
