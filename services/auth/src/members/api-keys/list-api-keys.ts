import { requireMember } from '@braid/access';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { ApiKey, keysOf, toApiKey, withUsername } from './api-key.js';

export const listApiKeys = useCase({
  description: "Your API keys, or for an admin all of the project's, newest first.",
  allow: requireMember,
  input: z.strictObject(paging),
  output: pageOf(ApiKey),
  async run({ caller, prisma }, { limit, start }) {
    const where = keysOf(caller);
    const [keys, total] = await Promise.all([
      prisma.apiKey.findMany({
        where,
        include: withUsername,
        orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
        skip: start,
        take: limit,
      }),
      prisma.apiKey.count({ where }),
    ]);
    return { items: keys.map(toApiKey), start, total };
  },
});
