import { halPage } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { CREATED, route } from '../rest.js';
import { createMemory, deleteMemory, getMemory, listMemories, regenerateMemory } from './memory.js';
import { searchMemories } from './search-memories.js';

export const memoryRoutes = [
  route('GET /api/chats/:id/memories', async (context, { params, url }) =>
    halPage(url, 'inf:memory', wholePage(await listMemories(context, params.id))),
  ),
  route(
    'POST /api/chats/:id/memories',
    (context, { params, body }) => createMemory(context, params.id, body),
    { ...CREATED, body: createMemory.input },
  ),
  route(
    'POST /api/chats/:id/memories/search',
    (context, { params, body }) => searchMemories(context, params.id, body),
    { body: searchMemories.input },
  ),
  route('GET /api/memories/:id', (context, { params }) => getMemory(context, params.id)),
  route('PUT /api/memories/:id', (context, { params, body }) => regenerateMemory(context, params.id, body), {
    body: regenerateMemory.input,
  }),
  route('DELETE /api/memories/:id', (context, { params }) => deleteMemory(context, params.id)),
];
