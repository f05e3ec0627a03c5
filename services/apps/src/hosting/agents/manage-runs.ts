import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { asJson, id, inGraphQL } from '@braid/subgraph';
import { type Page, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { modelWorkTask } from '../../ai/models/work.js';
import { type Resources, useCase } from '../../context.js';
import { byId } from '../../core/by-id.js';
import { flag } from '../../core/flag.js';
import type { Agent as StoredAgent, AgentRun as StoredRun } from '../../generated/client.js';
import { childPages, mapPage } from '../../stores/child-pages.js';
import { eventName, queueRun } from '../triggers/triggers.js';
import { Agent, findAgent, oneAgent } from './manage-agents.js';
import { Step } from './steps.js';

const Status = z
  .enum(['pending', 'running', 'completed', 'failed'])
  .meta({ title: 'AgentRunStatus', description: 'A run that waits to be tried again is pending.' });

export const RunTrigger = z
  .object({
    event: z.string().describe('`_cron` for a schedule, and by default `_manual` by hand.'),
    payload: z.unknown().nullable(),
  })
  .meta({ title: 'AgentRunTrigger', description: 'What started a run.' });

export const RunTokens = z
  .object({ input: z.int(), output: z.int(), total: z.int() })
  .meta({ title: 'AgentRunTokens', description: 'The tokens of all the steps of a run.' });

export const AgentRun = z
  .object({
    id,
    agentId: id,
    status: Status,
    trigger: inGraphQL(asJson(RunTrigger), { deprecated: 'Use `startedBy`, which is typed.' }),
    steps: inGraphQL(z.array(asJson(Step)), { deprecated: 'Use `transcript`, which is typed.' }),
    output: z.string().nullable().describe("The model's last reply, once the run has completed."),
    tokens: inGraphQL(asJson(RunTokens), { deprecated: 'Use `usage`, which is typed.' }),
    error: z.string().nullable(),
    attempts: z.int(),
    deadLetter: z.boolean().describe('Whether it has used up its attempts, and can be retried by hand.'),
    createdAt: z.date(),
    finishedAt: z.date().nullable(),
  })
  .meta({ title: 'AgentRun', description: "An agent's work on one event." });
type AgentRun = z.output<typeof AgentRun>;

function toRun({ event, payloadJson, stepsJson, causedBy, ...run }: StoredRun): AgentRun {
  const steps = JSON.parse(stepsJson) as Step[];
  const sum = (kind: keyof Step['usage']): number =>
    steps.reduce((total, { usage }) => total + usage[kind], 0);
  const [input, output] = [sum('inputTokens'), sum('outputTokens')];
  return {
    ...run,
    status: Status.parse(run.status),
    trigger: { event, payload: JSON.parse(payloadJson) },
    steps,
    output: run.status === 'completed' ? (steps.at(-1)?.text ?? null) : null,
    tokens: { input, output, total: input + output },
  };
}

function requireActive(agent: StoredAgent): StoredAgent {
  if (agent.status !== 'active') throw new BraidError('CONFLICT', `The agent "${agent.name}" is stopped.`);
  return agent;
}

export const triggerAgent = useCase({
  description: 'Starts a run by hand, and returns before it has finished.',
  allow: requireMember,
  input: z.strictObject({
    ...oneAgent,
    event: eventName.default('_manual').describe('The event that the agent is told of.'),
    payload: z.unknown().optional(),
  }),
  output: AgentRun,
  async run(context, { event, payload, ...named }) {
    const agent = requireActive(await findAgent(context, named));
    return toRun(
      await context.prisma.$transaction((transaction) => queueRun(transaction, agent, { event, payload })),
    );
  },
});

export async function runsOfEach(
  resources: Resources,
  agents: Agent[],
  page: { limit: number; start: number },
): Promise<Page<AgentRun>[]> {
  const pages = await childPages<StoredRun>(
    resources,
    { table: 'AgentRun', parent: 'agentId', orderBy: '"createdAt" DESC, id' },
    agents,
    page,
  );
  return pages.map((each) => mapPage(each, toRun));
}

export const listRuns = useCase({
  description: "An agent's runs of the last 90 days, newest first.",
  allow: requireMember,
  input: z.strictObject({
    ...oneAgent,
    ...paging,
    status: Status.optional(),
    deadLetter: flag.optional().describe('Only those that have, or have not, used up their attempts.'),
  }),
  output: pageOf(AgentRun),
  async run(context, { start, limit, status, deadLetter, ...named }) {
    const where = { agentId: (await findAgent(context, named)).id, status, deadLetter };
    const [runs, total] = await Promise.all([
      context.prisma.agentRun.findMany({
        where,
        orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
        skip: start,
        take: limit,
      }),
      context.prisma.agentRun.count({ where }),
    ]);
    return { items: runs.map(toRun), start, total };
  },
});

export const getRun = useCase({
  description: 'One run of an agent, with its steps so far.',
  allow: requireMember,
  input: z.object({ ...oneAgent, runId: id }),
  output: AgentRun,
  async run(context, input) {
    const { id: agentId } = await findAgent(context, input);
    return toRun(
      await byId('run', input.runId, (each) =>
        context.prisma.agentRun.findFirst({ where: { id: each, agentId } }),
      ),
    );
  },
});

export const retryRun = useCase({
  description: 'Has a run that is a dead letter go on from its last step.',
  allow: requireMember,
  input: getRun.input,
  output: AgentRun,
  async run(context, input) {
    requireActive(await findAgent(context, input));
    const { id: runId } = await getRun(context, input);
    return context.prisma.$transaction(async (transaction) => {
      const [run] = await transaction.agentRun.updateManyAndReturn({
        where: { id: runId, deadLetter: true },
        data: { status: 'pending', attempts: 0, deadLetter: false, finishedAt: null },
      });
      if (!run) throw new BraidError('CONFLICT', 'Only a run that is a dead letter can be retried.');
      await enqueue(transaction, modelWorkTask, [{ runId }]);
      return toRun(run);
    });
  },
});
