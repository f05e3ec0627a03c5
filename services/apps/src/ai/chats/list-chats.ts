import { requireMember } from '@braid/access';
import { inGraphQL } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Chat, ownedBy, toChat } from './chat.js';

export const listChats = useCase({
  description: "The caller's chats: pinned ones first, then the most recently used.",
  allow: requireMember,
  input: z.object({
    limit: paging.limit.unwrap().default(20).describe('The most items to return, up to 1,000.'),
    start: paging.start.unwrap().optional().describe('How many items to skip.'),
    offset: inGraphQL(z.coerce.number().int().min(0).default(0), {
      deprecated: 'Use `start`, as in every other list.',
    }),
  }),
  output: z.object({ total: z.int(), limit: z.int(), offset: z.int(), results: z.array(Chat) }),
  async run({ caller, prisma }, { limit, start, ...input }) {
    const where = ownedBy(caller);
    const offset = start ?? input.offset;
    const [total, found] = await Promise.all([
      prisma.chat.count({ where }),
      prisma.chat.findMany({
        where,
        orderBy: [{ pinned: 'desc' }, { updatedAt: 'desc' }, { id: 'asc' }],
        skip: offset,
        take: limit,
      }),
    ]);
    return { total, limit, offset, results: found.map(toChat) };
  },
});
