import type { Builder } from '@braid/access';
import { visibleTo } from '@braid/shares';
import { containing, paging } from '@braid/use-cases';
import { z } from 'zod';

export const ownedSearch = z.strictObject({
  q: z.string().optional().describe('Text that the name, slug or description contains, in any letter case.'),
  sort: z
    .string()
    .regex(/^-?(name|slug|createdAt|updatedAt)$/, 'Sort by name, slug, createdAt or updatedAt')
    .default('name')
    .describe('`name`, `slug`, `createdAt` or `updatedAt`. A leading `-` reverses the order.'),
  start: paging.start,
  limit: paging.limit.unwrap().default(20).describe('The most items to return, up to 1,000.'),
});

/** The Prisma arguments for a page of what the caller may see. */
export function listArguments(
  caller: Builder,
  { q, sort, start, limit }: z.output<typeof ownedSearch>,
): { where: object; orderBy: Record<string, 'asc' | 'desc'>[]; skip: number; take: number } {
  const matches = containing(q);
  return {
    where: { AND: visibleTo(caller), OR: [{ name: matches }, { slug: matches }, { description: matches }] },
    orderBy: [{ [sort.replace('-', '')]: sort.startsWith('-') ? 'desc' : 'asc' }, { id: 'asc' }],
    skip: start,
    take: limit,
  };
}
