import { type Page, sliceOf } from '@braid/use-cases';

/**
 * A page for each parent of a relation, in a number of statements that does not grow with the parents.
 * `links` says which parents each item belongs to, in the order of the list. Only the items on a page are then read.
 */
export async function relatedPages<Item extends { id: string }>(
  parents: { id: string }[],
  links: { id: string; parentIds: (string | null | undefined)[] }[],
  page: { limit?: number; start: number },
  find: (ids: string[]) => Promise<Item[]>,
): Promise<Page<Item>[]> {
  const idsByParent = new Map<unknown, string[]>(parents.map(({ id }) => [id, []]));
  for (const { id, parentIds } of links)
    for (const parentId of new Set(parentIds)) idsByParent.get(parentId)?.push(id);
  const pages = parents.map(({ id }) => sliceOf(idsByParent.get(id) ?? [], page));
  const wanted = [...new Set(pages.flatMap(({ items }) => items))];
  const found = new Map((wanted.length > 0 ? await find(wanted) : []).map((item) => [item.id, item]));
  return pages.map((each) => ({ ...each, items: each.items.flatMap((id) => found.get(id) ?? []) }));
}
