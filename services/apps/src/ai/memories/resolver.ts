import { computed, mutation, query, relation } from '@braid/subgraph';
import { itemsOf, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { Chat } from '../chats/chat.js';
import {
  createMemory,
  deleteMemory,
  getMemory,
  listMemories,
  memoriesOfEach,
  MemoryDetails,
  MemoryFile,
  regenerateMemory,
} from './manage-memories.js';
import { Memory } from './memory.js';
import { searchMemories } from './search-memories.js';

const rename = { id: 'chatId' };

export const memoryResolvers = [
  query('memories', listMemories, { rename, result: itemsOf(Memory) }),
  query('memory', getMemory),
  query('searchMemories', searchMemories, { rename }),
  mutation('createMemory', createMemory, { rename, inputType: 'MemoryInput', outside: ['id'] }),
  mutation('regenerateMemory', regenerateMemory, { given: { action: 'regenerate' } }),
  mutation('deleteMemory', deleteMemory),
  relation(Chat, 'memories', {
    description: 'Oldest first.',
    input: z.strictObject(paging),
    output: pageOf(Memory),
    load: memoriesOfEach,
  }),
  computed(MemoryDetails, 'attachedFiles', {
    description: 'The files that its messages are about, of those that the caller may still read.',
    output: z.array(MemoryFile),
    from: ({ files }) => files,
  }),
];
