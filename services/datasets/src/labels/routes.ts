import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { getDataset } from '../catalogue/get-dataset.js';
import { answering, DATASET, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { createTag, deleteTag, listTags, setFavorite, tagDataset } from './labels.js';

export const labelRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/tags',
    handle: async (context) => halPage('/api/tags', 'inf:tag', wholePage(await listTags(context))),
  },
  {
    method: 'POST',
    url: '/api/tags',
    body: createTag.input,
    handle: answering(201, (context, { body }) => createTag(context, body)),
  },
  {
    method: 'DELETE',
    url: '/api/tags/:tag',
    handle: withoutBody((context, { params }) => deleteTag(context, params.tag)),
  },
  {
    method: 'PUT',
    url: `${DATASET}/tags/:tag`,
    handle: (context, { params }) => tagDataset(context, params.id, params.tag, true),
  },
  {
    method: 'DELETE',
    url: `${DATASET}/tags/:tag`,
    handle: withoutBody((context, { params }) => tagDataset(context, params.id, params.tag, false)),
  },
  {
    method: 'GET',
    url: `${DATASET}/favorite`,
    handle: async (context, { params }) => ({ favorite: (await getDataset(context, params.id)).favorite }),
  },
  {
    method: 'PUT',
    url: `${DATASET}/favorite`,
    handle: (context, { params }) => setFavorite(context, params.id, true),
  },
  {
    method: 'DELETE',
    url: `${DATASET}/favorite`,
    handle: withoutBody((context, { params }) => setFavorite(context, params.id, false)),
  },
];
