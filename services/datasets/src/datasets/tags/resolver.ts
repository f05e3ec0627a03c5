import { requireMember } from '@braid/access';
import { mutation, query, relation } from '@braid/subgraph';
import { itemsOf, optionalPaging, paging, presenter, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { relatedPages } from '../../core/graph/related-pages.js';
import { datasetsVisibleTo } from '../../core/ownership/dataset-readers.js';
import { orderOf } from '../../core/ownership/naming.js';
import { Dataset, findDatasets, RelatedDatasetPage } from '../dataset.js';
import { createTag, deleteTag, listTags } from './manage-tags.js';
import { setFavorite, tagDataset } from './mark-datasets.js';
import { Tag } from './tag.js';

export const tagResolvers = [
  query('tags', listTags, { result: itemsOf(Tag) }),
  mutation('createTag', createTag),
  mutation('deleteTag', deleteTag),
  mutation('tagDataset', tagDataset),
  mutation('favoriteDataset', setFavorite, {
    result: presenter(z.boolean(), ({ favorite }: { favorite: boolean }) => favorite),
  }),
  relation(Dataset, 'appliedTags', {
    description: 'By name.',
    input: z.strictObject(optionalPaging),
    output: z.array(Tag),
    async load(context: DatasetsContext, datasets, page) {
      const { items } = await listTags(context, {});
      return datasets.map(
        ({ tags }) =>
          sliceOf(
            items.filter(({ id }) => tags.includes(id)),
            page,
          ).items,
      );
    },
  }),
  relation(Tag, 'datasets', {
    description: 'Those that the caller may read, by name.',
    input: z.strictObject(paging),
    output: RelatedDatasetPage,
    async load(context: DatasetsContext, tags, page) {
      const found = await context.prisma.dataset.findMany({
        where: {
          AND: datasetsVisibleTo(requireMember(context.caller)),
          embedded: false,
          tags: { hasSome: tags.map(({ id }) => id) },
        },
        select: { id: true, tags: true },
        orderBy: orderOf('name'),
      });
      const links = found.map(({ id, tags: parentIds }) => ({ id, parentIds }));
      return relatedPages(tags, links, page, (ids) => findDatasets(context, ids));
    },
  }),
];
