import { halPages, route } from '@braid/http';
import { createMemory, deleteMemory, getMemory, listMemories, regenerateMemory } from './manage-memories.js';
import { Memory } from './memory.js';
import { searchMemories } from './search-memories.js';

export const memoryRoutes = [
  route('GET', '/api/chats/:id/memories', listMemories, { reply: halPages('inf:memory', Memory) }),
  route('POST', '/api/chats/:id/memories', createMemory, { status: 201 }),
  route('POST', '/api/chats/:id/memories/search', searchMemories),
  route('GET', '/api/memories/:id', getMemory),
  route('PUT', '/api/memories/:id', regenerateMemory),
  route('DELETE', '/api/memories/:id', deleteMemory),
];
