import { requireProjectAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import type { AuditEntry as StoredEntry } from '../generated/client.js';

export type AuditEntry = Omit<StoredEntry, 'position' | 'projectId'>;

const search = z.strictObject({
  action: z.string().optional(),
  actor: z.string().optional(),
  target: z.string().optional(),
  since: z.coerce.date().optional(),
  until: z.coerce.date().optional(),
  ...paging,
});

/** Newest first. */
export async function searchAuditLog(
  { caller, prisma }: AuthContext,
  input: unknown,
): Promise<Page<AuditEntry>> {
  const { project } = requireProjectAdmin(caller);
  const { since, until, limit, start, ...exact } = parseInput(search, input);
  const where = { ...exact, projectId: project.id, time: { gte: since, lt: until } };
  const [items, total] = await Promise.all([
    prisma.auditEntry.findMany({
      where,
      omit: { position: true, projectId: true },
      orderBy: [{ time: 'desc' }, { position: 'desc' }],
      skip: start,
      take: limit,
    }),
    prisma.auditEntry.count({ where }),
  ]);
  return { items, start, total };
}
searchAuditLog.input = search;
