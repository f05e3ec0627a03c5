import { z } from 'zod';

export interface Page<Item> {
  items: Item[];
  start: number;
  total: number;
}

/** The fields by which a list is paged. */
export const paging = {
  limit: z.coerce.number().int().min(1).max(1000).default(30),
  start: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(0),
};

/** A Prisma filter for text that contains `text`, in any letter case. Prisma would pass `%` on to ILIKE. */
export function containing(text = ''): { contains: string; mode: 'insensitive' } {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}

/** A page in HAL. `self` may be a URI template, and `query` is the request's, which the next link repeats. */
export function halPage(
  self: string,
  relation: string,
  { items, start, total }: Page<object>,
  query: unknown = {},
): object {
  const next = new URLSearchParams({
    ...(query as Record<string, string>),
    start: String(start + items.length),
  });
  return {
    _links: {
      self: { href: self, ...(self.includes('{') && { templated: true }) },
      ...(start + items.length < total && {
        next: { href: `${self.replace(/\{.*/, '')}?${next.toString()}` },
      }),
    },
    _embedded: { [relation]: items },
    start,
    count: items.length,
    total,
  };
}

export function wholePage<Item>(items: Item[]): Page<Item> {
  return { items, start: 0, total: items.length };
}
