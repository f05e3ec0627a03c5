import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { findOwned, ownerFields, type OwnedType } from '@braid/shares';
import type { Page } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../context.js';
import { libraryKind, type StoredLibrary, withShares } from '../ownership/kinds.js';
import { listArguments, ownedFields } from '../ownership/owned.js';
import { description, displayName, slug, withFreeSlug } from '../ownership/slugs.js';

const details = z.strictObject({ name: displayName, description });
const newLibrary = details.extend({ slug: slug.optional() });

export function toLibrary(context: AppsContext, stored: StoredLibrary): OwnedType {
  return ownedFields(libraryKind, context, stored);
}

export async function createLibrary(context: AppsContext, input: unknown): Promise<OwnedType> {
  const owner = ownerFields(requireMember(context.caller));
  const given = parseInput(newLibrary, input);
  const created = await withFreeSlug('library', given, (free) =>
    context.prisma.library.create({ data: { ...given, ...owner, slug: free }, include: withShares }),
  );
  return toLibrary(context, created);
}
createLibrary.input = newLibrary;

export async function listLibraries(context: AppsContext, input: unknown): Promise<Page<OwnedType>> {
  const page = listArguments(context, input);
  const where = { ...page.where, embedded: false };
  const [found, total] = await Promise.all([
    context.prisma.library.findMany({ ...page, where, include: withShares }),
    context.prisma.library.count({ where }),
  ]);
  return { items: found.map((each) => toLibrary(context, each)), start: page.skip, total };
}

export async function getLibrary(context: AppsContext, reference: unknown): Promise<OwnedType> {
  return toLibrary(context, await findOwned(libraryKind, context, reference, 'read'));
}

export async function updateLibrary(
  context: AppsContext,
  reference: unknown,
  input: unknown,
): Promise<OwnedType> {
  const { id } = await findOwned(libraryKind, context, reference, 'write');
  const data = parseInput(updateLibrary.input, input);
  return toLibrary(
    context,
    await context.prisma.library.update({ where: { id }, data, include: withShares }),
  );
}
updateLibrary.input = details.partial();

export async function deleteLibrary(context: AppsContext, reference: unknown): Promise<void> {
  const { id } = await findOwned(libraryKind, context, reference, 'delete');
  await context.prisma.library.deleteMany({ where: { id } });
}
