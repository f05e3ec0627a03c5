import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { naturalIdOf, type Owned, type OwnedKind, ownerFields } from '@braid/shares';
import { restOnly } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import type { DatasetsContext, Resources } from '../../context.js';

export const displayName = z.string().trim().min(1).max(255);
export const descriptionText = z.string().max(10_000).nullish();

export const slug = z
  .string()
  .regex(/^[a-z0-9][\w-]{0,127}$/i, 'Use up to 128 letters, digits, hyphens and underscores');
/** Either names the slug. Without one, it comes from the name. */
export const slugInput = { id: restOnly(slug.optional()), slug: restOnly(slug.optional()) };

const sortInput = z
  .string()
  .regex(/^-?(name|slug|createdAt|updatedAt)$/, 'Sort by name, slug, createdAt or updatedAt')
  .default('name')
  .describe('name, slug, createdAt or updatedAt. A leading "-" reverses the order.');

/** The fields by which every list of owned things is searched. */
export const ownedSearch = {
  q: z.string().optional().describe('Text to find in the name or description.'),
  owner: z.string().optional().describe('A username, or `team:` and a slug.'),
  sort: sortInput,
  ...paging,
};

export function orderOf(sort: string): Record<string, 'asc' | 'desc'>[] {
  return [{ [sort.replace('-', '')]: sort.startsWith('-') ? 'desc' : 'asc' }, { id: 'asc' }];
}

/** `create` gives no row if the slug is taken. One that comes from the name then gets a number. */
export async function createWithSlug<Item extends Owned, Row>(
  kind: OwnedKind<Resources, Item>,
  { caller }: DatasetsContext,
  given: { name: string; slug?: string },
  create: (named: ReturnType<typeof ownerFields> & { slug: string }) => Promise<Row[]>,
): Promise<Row & { shares: [] }> {
  const owner = ownerFields(requireMember(caller));
  const stem = given.slug ?? (slugify(given.name, { decamelize: false }).slice(0, 100) || kind.name);
  for (let number = 1; ; number++) {
    const named = { ...owner, slug: number === 1 ? stem : `${stem}-${number}` };
    const [created] = await create(named);
    if (created) return { ...created, shares: [] };
    if (given.slug)
      throw new BraidError('CONFLICT', `There is already a ${kind.name} "${naturalIdOf(named)}".`);
  }
}
