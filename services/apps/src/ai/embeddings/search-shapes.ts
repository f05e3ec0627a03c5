import { z } from 'zod';

export const searchInput = z.strictObject({
  query: z.string().trim().min(1).max(500).describe('What to look for, in natural language.'),
  limit: z.int().min(1).max(20).default(5).describe('The most results to return, up to 20.'),
});

const searchMethod = z.object({
  mode: z.enum(['semantic', 'keyword']).meta({
    title: 'SearchMode',
    description: 'A search matches keywords when there is no embedding model.',
  }),
  model: z.string().optional().describe('The embedding model.'),
  notice: z.string().optional().describe('Why the results may be incomplete.'),
});
export type SearchMethod = z.output<typeof searchMethod>;

/** What every search reports beside its results. */
export const searchFields = { ...searchMethod.shape, query: z.string(), limit: z.int() };

export const hitFields = {
  score: z.number().describe('From 0 to 1.'),
  rank: z.int().describe('1 for the best.'),
};

export function ranked<Hit>(hits: Hit[]): (Hit & { rank: number })[] {
  return hits.map((hit, index) => ({ ...hit, rank: index + 1 }));
}
