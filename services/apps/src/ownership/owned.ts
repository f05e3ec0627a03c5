import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { type OwnedKind, type OwnedType, ownershipOf, visibleTo } from '@braid/shares';
import { containing, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';
import type { StoredApp, StoredLibrary } from './kinds.js';

type Stored = StoredApp | StoredLibrary;

/** What apps and libraries have in common. */
export function ownedFields<Item extends Stored>(
  kind: OwnedKind<Resources, Item>,
  context: AppsContext,
  stored: Item,
): Pick<OwnedType, keyof OwnedType> {
  const { id, slug, name, description, ownerId, createdAt, updatedAt } = stored;
  return {
    id,
    slug,
    name,
    description,
    ownerId,
    ...ownershipOf(kind, context, stored),
    createdAt,
    updatedAt,
  };
}

export function toHal(base: string, { owner, ownerTeam, ...fields }: OwnedType): object {
  return { _links: { self: { href: `${base}/${fields.id}` } }, ...fields };
}

const search = z.strictObject({
  q: z.string().optional(),
  sort: z
    .string()
    .regex(/^-?(name|slug|createdAt|updatedAt)$/, 'Sort by name, slug, createdAt or updatedAt')
    .default('name'),
  start: paging.start,
  limit: paging.limit.unwrap().default(20),
});

/** The Prisma arguments for a page of what the caller may see. */
export function listArguments(
  { caller }: AppsContext,
  input: unknown,
): { where: object; orderBy: Record<string, 'asc' | 'desc'>[]; skip: number; take: number } {
  const visible = visibleTo(requireMember(caller));
  const { q, sort, start, limit } = parseInput(search, input);
  const matches = containing(q);
  return {
    where: { AND: visible, OR: [{ name: matches }, { slug: matches }, { description: matches }] },
    orderBy: [{ [sort.replace('-', '')]: sort.startsWith('-') ? 'desc' : 'asc' }, { id: 'asc' }],
    skip: start,
    take: limit,
  };
}
