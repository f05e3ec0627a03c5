import { requireProjectAdmin } from '@braid/access';
import { id } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';

const ActorKind = z
  .enum(['admin', 'member', 'endUser', 'partner', 'anonymous'])
  .meta({ title: 'ActorKind', description: 'The kind of caller who did something.' });

export const AuditEntry = z
  .object({
    id,
    time: z.date(),
    action: z.string().describe('Such as `memberSignedIn` or `datasetShared`.'),
    actorKind: ActorKind,
    actorId: id.nullable(),
    actor: z.string().nullable().describe("A username, or an end user's address."),
    target: z.string().describe('What it was done to.'),
    address: z.string().nullable().describe("The caller's IP address."),
    details: z.unknown().describe('Each action has its own.'),
  })
  .meta({ title: 'AuditEntry', description: 'One thing that was done in the project.' });
export type AuditEntry = z.output<typeof AuditEntry>;

const search = z.strictObject({
  action: z.string().optional(),
  actor: z.string().optional(),
  target: z.string().optional(),
  since: z.coerce.date().optional(),
  until: z.coerce.date().optional(),
  ...paging,
});

export const searchAuditLog = useCase({
  description: "The project's audit log, newest first.",
  allow: requireProjectAdmin,
  input: search,
  output: pageOf(AuditEntry).meta({ title: 'AuditPage', description: 'Part of the audit log.' }),
  async run({ caller, prisma }, { since, until, limit, start, ...exact }) {
    const { project } = caller;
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
    return { items: items as AuditEntry[], start, total };
  },
});
