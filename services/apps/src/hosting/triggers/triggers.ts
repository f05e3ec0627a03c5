import { BraidError, parseInput } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { Cron } from 'croner';
import { z } from 'zod';
import { modelWorkTask } from '../../ai/models/work.js';
import type { Resources, Transaction } from '../../context.js';
import type { Agent, AgentRun } from '../../generated/client.js';

const MAX_PAYLOAD_LENGTH = 256 * 1024;

export const eventName = z.string().min(1).max(100);

/** Schedules are in UTC. */
export function nextRunOf({ cron, status }: Pick<Agent, 'cron' | 'status'>): Date | null {
  return cron && status === 'active' ? new Cron(cron, { timezone: 'UTC' }).nextRun() : null;
}

/** `causedBy` lists the agents whose runs led here. An agent among them would go round for ever, so its run only says so. */
export async function queueRun(
  transaction: Transaction,
  { id: agentId }: Agent,
  { event, payload, causedBy = [] }: { event: string; payload?: unknown; causedBy?: string[] },
): Promise<AgentRun> {
  const payloadJson = JSON.stringify(payload ?? null);
  if (payloadJson.length > MAX_PAYLOAD_LENGTH)
    throw new BraidError('PAYLOAD_TOO_LARGE', "An event's payload may take 256 KB.");
  const stopped = causedBy.includes(agentId) && {
    status: 'failed',
    error: `The agent triggered itself with "${event}", and was stopped.`,
    finishedAt: new Date(),
  };
  const run = await transaction.agentRun.create({
    data: { agentId, event, payloadJson, causedBy, ...stopped },
  });
  if (!stopped) await enqueue(transaction, modelWorkTask, [{ runId: run.id }]);
  return run;
}

export async function emitEvent(
  { prisma }: Resources,
  appId: string,
  name: unknown,
  payload: unknown,
  causedBy: string[],
): Promise<{ runs: string[] }> {
  const event = parseInput(eventName, name);
  const agents = await prisma.agent.findMany({ where: { appId, status: 'active', events: { has: event } } });
  const runs: string[] = [];
  if (agents.length === 0) return { runs };
  await prisma.$transaction(async (transaction) => {
    for (const agent of agents)
      runs.push((await queueRun(transaction, agent, { event, payload, causedBy })).id);
  });
  return { runs };
}

/** Times that were missed while Braid was down give one run. Of several processes, the one that moves the time on starts it. */
export async function startDueAgents({ prisma }: Resources): Promise<undefined> {
  for (const agent of await prisma.agent.findMany({ where: { nextRunAt: { lte: new Date() } } })) {
    const { id, nextRunAt } = agent;
    await prisma.$transaction(async (transaction) => {
      const { count } = await transaction.agent.updateMany({
        where: { id, nextRunAt },
        data: { nextRunAt: nextRunOf(agent) },
      });
      if (count === 1)
        await queueRun(transaction, agent, { event: '_cron', payload: { scheduledAt: nextRunAt } });
    });
  }
}
