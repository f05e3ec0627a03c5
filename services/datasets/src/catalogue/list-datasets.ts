import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { containing, type Page, paging } from '@braid/service';
import { visibleTo } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { type Dataset, toDataset } from './dataset.js';
import { withShares } from './ownership.js';

const search = z.strictObject({
  q: z.string().optional(),
  owner: z.string().optional(),
  sort: z
    .string()
    .regex(/^-?(name|slug|createdAt|updatedAt)$/, 'Sort by name, slug, createdAt or updatedAt')
    .default('name'),
  ...paging,
});

export async function listDatasets(context: DatasetsContext, input: unknown): Promise<Page<Dataset>> {
  const { caller, prisma } = context;
  const visible = visibleTo(requireMember(caller));
  const { q, owner, sort, limit, start } = parseInput(search, input);
  const matches = containing(q);
  const where = {
    AND: visible,
    ownerId: owner,
    OR: [{ name: matches }, { slug: matches }, { description: matches }],
  };
  const order = { [sort.replace('-', '')]: sort.startsWith('-') ? 'desc' : 'asc' };
  const [found, total] = await Promise.all([
    prisma.dataset.findMany({
      where,
      include: withShares,
      orderBy: [order, { id: 'asc' }],
      skip: start,
      take: limit,
    }),
    prisma.dataset.count({ where }),
  ]);
  return { items: found.map((each) => toDataset(context, each)), start, total };
}
