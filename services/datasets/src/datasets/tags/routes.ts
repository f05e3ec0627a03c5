import { halPages, route, type Route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import type { Resources } from '../../context.js';
import { getDataset } from '../catalogue/get-dataset.js';
import type { Dataset } from '../dataset.js';
import { DATASET } from '../links.js';
import { createTag, deleteTag, listTags } from './manage-tags.js';
import { Favorite, setFavorite, tagDataset } from './mark-datasets.js';
import { Tag } from './tag.js';

const TAG = `${DATASET}/tags/:tag`;
const FAVORITE = `${DATASET}/favorite`;

const withoutBody = (removal: Route<Resources>): Route<Resources> => ({
  ...removal,
  replies: { 204: null },
  async handle(context, request, reply) {
    await removal.handle(context, request, reply);
    reply.status(204);
  },
});

export const tagRoutes = [
  route('GET', '/api/tags', listTags, { reply: halPages('inf:tag', Tag) }),
  route('POST', '/api/tags', createTag, { status: 201 }),
  route('DELETE', '/api/tags/:tag', deleteTag),
  route('PUT', TAG, tagDataset, { summary: 'Puts a tag on a dataset.', given: { tagged: true } }),
  withoutBody(
    route('DELETE', TAG, tagDataset, { summary: 'Takes a tag off a dataset.', given: { tagged: false } }),
  ),
  route('GET', FAVORITE, getDataset, {
    summary: "Whether a dataset is one of the caller's favorites.",
    reply: presenter(Favorite, ({ favorite }: Dataset) => ({ favorite })),
  }),
  route('PUT', FAVORITE, setFavorite, {
    summary: "Adds a dataset to the caller's favorites.",
    given: { favorite: true },
  }),
  withoutBody(
    route('DELETE', FAVORITE, setFavorite, {
      summary: "Takes a dataset out of the caller's favorites.",
      given: { favorite: false },
    }),
  ),
];
