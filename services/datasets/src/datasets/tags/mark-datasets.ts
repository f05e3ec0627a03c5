import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { datasetId } from '../dataset.js';
import { findTag, Tag, tagId } from './tag.js';

/** In one statement, so that two callers do not undo each other. */
async function setListed(
  { prisma }: DatasetsContext,
  id: string,
  list: 'tags' | 'favoriteOf',
  member: string,
  isIn: boolean,
): Promise<void> {
  await prisma.$executeRawUnsafe(
    `UPDATE "Dataset" SET "${list}" = array_remove("${list}", $2) || $3::text[] WHERE id = $1::uuid`,
    id,
    member,
    isIn ? [member] : [],
  );
}

export const tagDataset = useCase({
  description: 'Puts a tag on a dataset, or takes it off.',
  allow: requireMember,
  input: z.object({ id: datasetId, tag: tagId, tagged: z.boolean().default(true) }),
  output: Tag,
  async run(context, input) {
    const { id } = await findOwned(datasetKind, context, input.id, 'write');
    const tag = await findTag(context, input.tag);
    await setListed(context, id, 'tags', tag.id, input.tagged);
    return tag;
  },
});

export const Favorite = z.object({ favorite: z.boolean() });

export const setFavorite = useCase({
  description: "Adds a dataset to the caller's favorites, or takes it out.",
  allow: requireMember,
  input: z.object({ id: datasetId, favorite: z.boolean().default(true) }),
  output: Favorite,
  async run(context, { id, favorite }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    await setListed(context, dataset.id, 'favoriteOf', context.caller.user.id, favorite);
    return { favorite };
  },
});
