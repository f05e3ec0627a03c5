import { requireMember } from '@braid/access';
import { findOwned, ownedIdOf, ownerFields } from '@braid/shares';
import { pageOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { libraryKind } from '../../core/ownership/kinds.js';
import { listArguments, ownedSearch } from '../../core/ownership/search.js';
import { description, displayName, slug, withFreeSlug } from '../../core/ownership/slugs.js';
import { withShares } from '../../stores/records.js';
import { findLibraries, Library, toLibrary } from './library.js';

const named = { id: ownedIdOf(libraryKind) };

export const createLibrary = useCase({
  description: 'Makes an empty library, which the caller owns.',
  allow: requireMember,
  input: z.strictObject({ name: displayName, description, slug: slug.optional() }),
  output: Library,
  async run(context, input) {
    const data = { ...input, ...ownerFields(context.caller) };
    const created = await withFreeSlug('library', input, (free) =>
      context.prisma.library.create({ data: { ...data, slug: free }, include: withShares }),
    );
    return toLibrary(context, created);
  },
});

export const listLibraries = useCase({
  description: 'The libraries that the caller may read. Those of apps are not among them.',
  allow: requireMember,
  input: ownedSearch,
  output: pageOf(Library),
  async run(context, search) {
    const page = listArguments(context.caller, search);
    const where = { ...page.where, embedded: false };
    const [found, total] = await Promise.all([
      context.prisma.library.findMany({ ...page, where, include: withShares }),
      context.prisma.library.count({ where }),
    ]);
    return { items: found.map((each) => toLibrary(context, each)), start: page.skip, total };
  },
});

export const getLibrary = useCase({
  description: 'One library, or by its UUID that of an app which the caller may edit.',
  allow: requireMember,
  input: z.object(named),
  output: Library,
  async run(context, { id }) {
    const [found] = await findLibraries(context, [id]);
    return found ?? toLibrary(context, await findOwned(libraryKind, context, id, 'read'));
  },
});

export const updateLibrary = useCase({
  description: 'Renames a library, or changes its description.',
  allow: requireMember,
  input: z.strictObject({
    ...named,
    name: displayName.optional(),
    description,
    slug: z.never('A slug cannot change').optional(),
  }),
  output: Library,
  async run(context, { id: reference, ...data }) {
    const { id } = await findOwned(libraryKind, context, reference, 'write');
    return toLibrary(
      context,
      await context.prisma.library.update({ where: { id }, data, include: withShares }),
    );
  },
});

export const deleteLibrary = useCase({
  description: 'Deletes a library with its files and snapshots.',
  allow: requireMember,
  input: z.object(named),
  output: z.void(),
  async run(context, input) {
    const { id } = await findOwned(libraryKind, context, input.id, 'delete');
    await context.prisma.library.deleteMany({ where: { id } });
  },
});
