import { requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import type { Memory as StoredMemory } from '../../generated/client.js';
import { getChat, ownedBy } from '../chats/chat.js';
import { hitFields, ranked, searchFields, searchInput } from '../embeddings/search-shapes.js';
import { searchPassages } from '../embeddings/search.js';
import { Memory, toMemory } from './memory.js';

const MemoryHit = z
  .object({ memory: Memory, ...hitFields })
  .meta({ title: 'MemoryHit', description: 'A memory that a search found.' });

export const searchMemories = useCase({
  description: 'Finds the memories of a chat that are nearest in meaning to a query.',
  allow: requireMember,
  input: searchInput.extend({ id }),
  output: z
    .object({ results: z.array(MemoryHit), ...searchFields })
    .meta({ title: 'MemorySearch', description: 'The memories that a search found, best first.' }),
  async run(context, { query, limit, ...chat }) {
    const { id: scopeId } = await getChat(context, chat);
    const { hits, ...method } = await searchPassages(
      context,
      { ...ownedBy(context.caller), scopeId },
      query,
      limit,
    );
    const found = await context.prisma.$queryRaw<(StoredMemory & { passageId: number })[]>`
      SELECT memory.*, passage.id AS "passageId" FROM "Passage" passage JOIN "Memory" memory ON memory.id = "memoryId"
      WHERE passage.id = ANY (${hits.map((hit) => hit.id)}::int[])`;
    const byPassage = new Map(found.map(({ passageId, ...memory }) => [passageId, toMemory(memory)]));
    const results = hits.flatMap(({ id: passageId, score }) => {
      const memory = byPassage.get(passageId);
      return memory ? { memory, score } : [];
    });
    return { results: ranked(results), query, limit, ...method };
  },
});
