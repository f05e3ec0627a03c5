import { parseInput } from '@braid/errors';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import { type ApiKey, keysOf, toApiKey, withUsername } from './api-key.js';

/** Newest first. */
export async function listApiKeys({ caller, prisma }: AuthContext, input: unknown): Promise<Page<ApiKey>> {
  const where = keysOf(caller);
  const { limit, start } = parseInput(listApiKeys.input, input);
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
}
listApiKeys.input = z.strictObject(paging);
