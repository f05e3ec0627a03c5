import { z } from 'zod';
import type { Presenter } from './presenter.js';

export interface Page<Item> {
  items: Item[];
  start: number;
  total: number;
}

const limit = z.coerce.number().int().min(1).max(1000);
const start = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1)
  .default(0)
  .describe('How many items to skip.');

/** The fields by which every list is paged. */
export const paging = { limit: limit.default(30).describe('The most items to return, up to 1,000.'), start };

/** The same, for a list that was released unpaged, and so must still come whole by default. */
export const optionalPaging = {
  limit: limit.optional().describe('The most items to return, up to 1,000. Left out, all of them.'),
  start,
};

type PageSchema<Item extends z.ZodType> = z.ZodObject<{
  items: z.ZodArray<Item>;
  start: z.ZodInt;
  total: z.ZodInt;
}>;

const pages = new WeakMap<z.ZodType, z.ZodType>();

/** For an item titled `Team`, the type `TeamPage`. */
export function pageOf<Item extends z.ZodType>(item: Item): PageSchema<Item> {
  const title = item.meta()?.title;
  if (!title) throw new Error('The item of a page needs a title.');
  const page =
    pages.get(item) ??
    z
      .object({
        items: z.array(item),
        start: z.int().describe('How many items come before this page.'),
        total: z.int().describe('The number of items on all pages.'),
      })
      .meta({
        title: `${title}Page`,
        description: `Part of a list of ${title}, chosen by \`limit\` and \`start\`.`,
      });
  pages.set(item, page);
  return page as PageSchema<Item>;
}

/** For a GraphQL field that was released as a plain list, and whose use case gives a page. */
export function itemsOf<Item extends z.ZodType>(
  item: Item,
): Presenter<Page<z.output<Item>>, unknown, z.ZodArray<Item>> {
  return { schema: z.array(item), present: ({ items }) => items };
}

export function wholePage<Item>(items: Item[]): Page<Item> {
  return { items, start: 0, total: items.length };
}

/** A page of a list that is in memory already. */
export function sliceOf<Item>(all: Item[], { limit, start }: { limit?: number; start: number }): Page<Item> {
  return { items: all.slice(start, limit && start + limit), start, total: all.length };
}

/** A Prisma filter for text that contains `text`, in any letter case. Prisma would pass `%` on to ILIKE. */
export function containing(text = ''): { contains: string; mode: 'insensitive' } {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
