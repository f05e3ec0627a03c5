import type { Page } from '@braid/use-cases';
import { Prisma, type PrismaClient } from '../generated/client.js';

interface Children {
  table: Prisma.ModelName;
  /** The column that holds the parent's UUID. */
  parent: string;
  orderBy: string;
  where?: Prisma.Sql;
}

/**
 * The same page of each parent's rows, in two statements however many parents there are.
 * Prisma's nested `take` would read every row of them all, and page in memory.
 */
export async function childPages<Row>(
  { prisma }: { prisma: PrismaClient },
  { table, parent, orderBy, where = Prisma.sql`true` }: Children,
  parents: { id: string }[],
  { limit, start }: { limit?: number; start: number },
): Promise<Page<Row>[]> {
  const ids = [...new Set(parents.map(({ id }) => id))];
  const each = Prisma.sql`unnest(${ids}::uuid[]) AS parent (id)`;
  const children = Prisma.sql`${Prisma.raw(`"${table}" WHERE "${parent}" = parent.id`)} AND ${where}`;
  const order = Prisma.raw(orderBy);
  const [rows, totals] = await Promise.all([
    prisma.$queryRaw<(Row & Record<string, string>)[]>`
      SELECT * FROM (
        SELECT child.* FROM ${each},
          LATERAL (SELECT * FROM ${children} ORDER BY ${order} OFFSET ${start} LIMIT ${limit ?? null}) AS child
      ) AS pages ORDER BY ${order}`,
    prisma.$queryRaw<{ id: string; total: number }[]>`
      SELECT id, (SELECT count(*)::int FROM ${children}) AS total FROM ${each}`,
  ]);
  const itemsOf = new Map(ids.map((id): [string, Row[]] => [id, []]));
  for (const row of rows) itemsOf.get(row[parent] ?? '')?.push(row);
  const totalOf = new Map(totals.map(({ id, total }) => [id, total]));
  return parents.map(({ id }) => ({ items: itemsOf.get(id) ?? [], start, total: totalOf.get(id) ?? 0 }));
}

export function mapPage<Row, Item>(page: Page<Row>, toItem: (row: Row) => Item): Page<Item> {
  return { ...page, items: page.items.map((row) => toItem(row)) };
}
