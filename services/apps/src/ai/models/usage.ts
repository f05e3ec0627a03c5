import { requireProjectAdmin } from '@braid/access';
import { asInt } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { daysAgo } from '../../core/days-ago.js';

const Purpose = z
  .enum(['chat', 'completion', 'object', 'summary', 'agent'])
  .meta({ title: 'ModelPurpose', description: 'What a model was asked for.' });
export type Purpose = z.output<typeof Purpose>;

const ModelUsage = z
  .object({
    model: z.string().describe('Its slug.'),
    purpose: Purpose,
    usedBy: z.string().describe("A username, an app's slug and its agent's name, or `memories`."),
    requests: z.int(),
    inputTokens: z.number(),
    outputTokens: z.number(),
  })
  .meta({ title: 'ModelUsage', description: 'What one user or agent has asked of one model.' });

export const readUsage = useCase({
  description: "The project's use of its models, in requests and tokens. For admins.",
  allow: requireProjectAdmin,
  input: z.strictObject({
    // REST also takes a part of a day.
    days: asInt(z.coerce.number().positive().max(400))
      .default(30)
      .describe('How far back to count, up to 400.'),
    ...optionalPaging,
  }),
  output: z.array(ModelUsage),
  async run({ caller, prisma }, { days, start, limit }) {
    const groups = await prisma.modelUse.groupBy({
      by: ['model', 'purpose', 'usedBy'],
      where: { projectId: caller.project.id, createdAt: { gte: daysAgo(days) } },
      _count: true,
      _sum: { inputTokens: true, outputTokens: true },
      orderBy: [{ model: 'asc' }, { purpose: 'asc' }, { usedBy: 'asc' }],
      skip: start,
      take: limit,
    });
    return groups.map(({ _count, _sum, ...group }) => ({
      ...group,
      purpose: Purpose.parse(group.purpose),
      requests: _count,
      inputTokens: _sum.inputTokens ?? 0,
      outputTokens: _sum.outputTokens ?? 0,
    }));
  },
});
