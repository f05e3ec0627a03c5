import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { findApp } from '../apps/app.js';
import type { AppsContext } from '../context.js';
import type { Agent as StoredAgent, AgentRun } from '../generated/client.js';
import { byId } from '../ids.js';
import { modelWorkTask } from '../models/work.js';
import type { Step } from './steps.js';
import { eventName, nextRunOf, queueRun } from './triggers.js';

/** An agent as a route names it: by UUID or by name. */
export interface AgentPlace {
  app?: string;
  agent?: string;
}

export type Agent = Omit<StoredAgent, 'events' | 'removed'> & {
  triggers: { on: string[]; cron: string | null };
};

export interface Run extends Omit<AgentRun, 'event' | 'payloadJson' | 'stepsJson' | 'causedBy'> {
  trigger: { event: string; payload: unknown };
  steps: Step[];
  /** The model's last words. */
  output: string | null;
  tokens: { input: number; output: number; total: number };
}

const changes = z
  .object({ status: z.enum(['active', 'stopped']), instructionsOverride: z.string().max(100_000).nullable() })
  .partial();
const trigger = z.strictObject({ event: eventName.default('_manual'), payload: z.unknown().optional() });
const runSearch = z.strictObject({
  ...paging,
  status: z.enum(['pending', 'running', 'completed', 'failed']).optional(),
  deadLetter: z.union([z.boolean(), z.stringbool()]).optional(),
});

const toAgent = ({ events, removed, ...agent }: StoredAgent): Agent => ({
  ...agent,
  triggers: { on: events, cron: agent.cron },
});

function toRun({ event, payloadJson, stepsJson, causedBy, ...run }: AgentRun): Run {
  const steps = JSON.parse(stepsJson) as Step[];
  const sum = (kind: keyof Step['usage']): number =>
    steps.reduce((total, { usage }) => total + usage[kind], 0);
  const [input, output] = [sum('inputTokens'), sum('outputTokens')];
  return {
    ...run,
    trigger: { event, payload: JSON.parse(payloadJson) },
    steps,
    output: run.status === 'completed' ? (steps.at(-1)?.text ?? null) : null,
    tokens: { input, output, total: input + output },
  };
}

async function findAgent(context: AppsContext, { app, agent }: AgentPlace): Promise<StoredAgent> {
  const { id: appId } = await findApp(context, app, 'write');
  const name = parseInput(z.string(), agent);
  const found = await context.prisma.agent.findFirst({
    where: { appId, ...(isUuid(name) ? { id: name } : { name }) },
  });
  if (!found) throw new BraidError('NOT_FOUND', `There is no agent "${name}".`);
  return found;
}

async function findActiveAgent(context: AppsContext, place: AgentPlace): Promise<StoredAgent> {
  const agent = await findAgent(context, place);
  if (agent.status !== 'active') throw new BraidError('CONFLICT', `The agent "${agent.name}" is stopped.`);
  return agent;
}

export async function listAgents(context: AppsContext, app: string | undefined): Promise<Agent[]> {
  const { id: appId } = await findApp(context, app, 'write');
  return (await context.prisma.agent.findMany({ where: { appId }, orderBy: { name: 'asc' } })).map(toAgent);
}

export async function getAgent(context: AppsContext, place: AgentPlace): Promise<Agent> {
  return toAgent(await findAgent(context, place));
}

/** All else comes from the manifest. */
export async function updateAgent(context: AppsContext, place: AgentPlace, input: unknown): Promise<Agent> {
  const agent = await findAgent(context, place);
  const data = parseInput(changes, input);
  if (agent.removed && data.status === 'active')
    throw new BraidError('CONFLICT', 'The agent is no longer in informer.yaml.');
  const nextRunAt =
    data.status && data.status !== agent.status ? nextRunOf({ ...agent, ...data }) : undefined;
  return toAgent(
    await context.prisma.agent.update({ where: { id: agent.id }, data: { ...data, nextRunAt } }),
  );
}
updateAgent.input = changes;

export async function triggerAgent(context: AppsContext, place: AgentPlace, input: unknown): Promise<Run> {
  const agent = await findActiveAgent(context, place);
  const event = parseInput(trigger, input ?? {});
  return toRun(await context.prisma.$transaction((transaction) => queueRun(transaction, agent, event)));
}
triggerAgent.input = trigger;

/** Newest first. */
export async function listRuns(context: AppsContext, place: AgentPlace, input: unknown): Promise<Page<Run>> {
  const { id: agentId } = await findAgent(context, place);
  const { start, limit, ...filters } = parseInput(runSearch, input);
  const where = { agentId, ...filters };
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
}
listRuns.input = runSearch;

export async function getRun(
  context: AppsContext,
  place: AgentPlace,
  runId: string | undefined,
): Promise<Run> {
  const { id: agentId } = await findAgent(context, place);
  return toRun(
    await byId('run', runId, (id) => context.prisma.agentRun.findFirst({ where: { id, agentId } })),
  );
}

/** A dead letter goes on from its last step. */
export async function retryRun(
  context: AppsContext,
  place: AgentPlace,
  runId: string | undefined,
): Promise<Run> {
  await findActiveAgent(context, place);
  const { id } = await getRun(context, place, runId);
  return context.prisma.$transaction(async (transaction) => {
    const [run] = await transaction.agentRun.updateManyAndReturn({
      where: { id, deadLetter: true },
      data: { status: 'pending', attempts: 0, deadLetter: false, finishedAt: null },
    });
    if (!run) throw new BraidError('CONFLICT', 'Only a run that is a dead letter can be retried.');
    await enqueue(transaction, modelWorkTask, [{ runId: id }]);
    return toRun(run);
  });
}
