import { requireMemberOrPartner } from '@braid/access';
import { asId, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { DAY, fromNow } from '../../core/time.js';
import { visibleClients } from '../clients/client.js';
import { type Tally, UsagePage, UsageSummary } from './usage.js';

const optionalText = z
  .string()
  .nullish()
  .transform((text) => text ?? undefined);
const period = {
  from: z.coerce.date().default(() => fromNow(-30 * DAY)),
  to: z.coerce.date().default(() => new Date()),
  clientId: asId(optionalText),
};
const top = z.coerce.number().int().min(1).max(500);
const offset = z.coerce.number().int().min(0).max(1_000_000);
const summaryInput = z.object({
  ...period,
  top: top.default(10).describe('The most entries in each list but `byDay`.'),
});
const logsInput = z.object({
  ...period,
  limit: top.optional().describe('The most items to return, up to 500. By default, 50.'),
  start: offset.optional().describe('How many items to skip.'),
  top: inGraphQL(top.default(50), { deprecated: 'Use `limit`.' }),
  offset: inGraphQL(offset.default(0), { deprecated: 'Use `start`.' }),
  endpointKey: optionalText,
  provider: optionalText,
  repositoryId: optionalText,
});

async function clientIdsOf({ caller, prisma }: AuthContext): Promise<string[]> {
  return (await prisma.client.findMany({ where: visibleClients(caller), select: { id: true } })).map(
    ({ id }) => id,
  );
}

const narrow = (ids: string[], wanted?: string): string[] => ids.filter((id) => id === (wanted ?? id));

export const summarizeUsage = useCase({
  description: "Counts partners' requests, by default over 30 days.",
  allow: requireMemberOrPartner,
  input: summaryInput,
  output: UsageSummary,
  async run(context, { from, to, top: most, clientId }) {
    const visible = await clientIdsOf(context);
    const tallies = await context.prisma.$queryRaw<(Tally & { grouping: string })[]>`
    SELECT * FROM (
      SELECT grouping, key, count(*)::int AS requests, count(*) FILTER (WHERE status >= 400)::int AS errors,
        round(avg("durationMs")::numeric, 1)::float8 AS "averageMs",
        row_number() OVER (PARTITION BY grouping ORDER BY count(*) DESC, key)::int AS place
      FROM "UsageLog", LATERAL (VALUES ('all', ''), ('byDay', time::date::text), ('byClient', "clientId"),
        ('byEndpoint', "endpointKey"), ('byProvider', provider), ('byRepository', provider || '/' || "repositoryId")) AS g (grouping, key)
      WHERE "clientId" = ANY (${narrow(visible, clientId)}::text[]) AND time BETWEEN ${from} AND ${to} AND key IS NOT NULL
      GROUP BY grouping, key) tallied
    WHERE place <= ${most} OR grouping = 'byDay' ORDER BY CASE grouping WHEN 'byDay' THEN key END, place`;
    const of = (wanted: string): Tally[] =>
      tallies
        .filter(({ grouping }) => grouping === wanted)
        .map(({ key, requests, errors, averageMs }) => ({ key, requests, errors, averageMs }));
    const { requests = 0, errors = 0, averageMs = 0 } = of('all')[0] ?? {};
    return {
      from,
      to,
      requests,
      errors,
      averageMs,
      byDay: of('byDay'),
      byClient: of('byClient'),
      byEndpoint: of('byEndpoint'),
      byProvider: of('byProvider'),
      byRepository: of('byRepository'),
    };
  },
});

export const listUsage = useCase({
  description: "Partners' requests, newest first.",
  allow: requireMemberOrPartner,
  input: logsInput,
  output: UsagePage,
  async run(context, { from, to, top, offset, limit = top, start = offset, clientId, ...filters }) {
    const { prisma } = context;
    const visible = await clientIdsOf(context);
    const where = { ...filters, clientId: { in: narrow(visible, clientId) }, time: { gte: from, lte: to } };
    const [items, total] = await Promise.all([
      prisma.usageLog.findMany({
        where,
        omit: { id: true },
        orderBy: [{ time: 'desc' }, { id: 'desc' }],
        take: limit,
        skip: start,
      }),
      prisma.usageLog.count({ where }),
    ]);
    return { items, total, start, top: limit, offset: start };
  },
});
