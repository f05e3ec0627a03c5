import { criteriaJson } from '@braid/criteria';
import type { PrismaClient } from '../../generated/client.js';
import { columnIdsOf } from '../core/webhook.js';

/** Rewrites the table and column names that an environment's webhooks hold. `names` is by stable id. */
export async function followRenames(
  prisma: PrismaClient,
  environmentId: string,
  names: Record<string, string> = {},
): Promise<void> {
  if (Object.keys(names).length === 0) return;
  for (const webhook of await prisma.webhook.findMany({ where: { environmentId } })) {
    const ids = columnIdsOf(webhook);
    const rename = (column: string): string => names[ids.get(column) ?? ''] ?? column;
    const table = names[webhook.tableId ?? ''] ?? webhook.table;
    if (table === webhook.table && [...ids.keys()].every((column) => rename(column) === column)) continue;

    await prisma.webhook.updateMany({
      where: { id: webhook.id, updatedAt: webhook.updatedAt },
      data: {
        table,
        select: webhook.select.map(rename),
        filter:
          webhook.filter && criteriaJson(JSON.parse(webhook.filter), (name) => JSON.stringify(rename(name))),
        columnIds: [...ids].map(([column, id]) => [rename(column), id]),
      },
    });
  }
}
