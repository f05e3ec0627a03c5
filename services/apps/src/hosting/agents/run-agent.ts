import { BraidError, causeOf } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { runTool } from '@braid/sandbox';
import { violationOf } from '../../ai/models/json-schema.js';
import { loadSdk, lookUpModel, notConfigured } from '../../ai/models/model.js';
import type { Prompt, Tool } from '../../ai/models/sdk.js';
import { modelWorkTask } from '../../ai/models/work.js';
import { joinInstructions, MAX_STEPS } from '../../ai/prompts/prompt.js';
import { findAttachments } from '../../ai/tools/attachments.js';
import { openToolkits } from '../../ai/tools/toolkits.js';
import { webSearchTool } from '../../ai/tools/web-search.js';
import type { Resources } from '../../context.js';
import type { Agent, AgentRun, Prisma } from '../../generated/client.js';
import { type StoredApp, withShares } from '../../stores/records.js';
import { hostOf } from '../server-code/host.js';
import { unattendedView } from '../views/view.js';
import { type Step, type ToolCall, transcriptOf } from './steps.js';

const RETRY_DELAYS_MS = [1000, 5000, 30_000, 120_000, 600_000];
const LONGEST_DELAY_MS = 3_600_000;
const MAX_OUTPUT_LENGTH = 100_000;

type Run = AgentRun & { agent: Agent & { app: StoredApp } };
type Ending = Pick<AgentRun, 'status' | 'error'>;

/** One attempt. It goes on from the steps that earlier ones saved, so no tool call that finished is made again. */
export async function runAgent(resources: Resources, id: string): Promise<void> {
  const { prisma, stopping } = resources;
  const claimed = {
    where: { id, status: { in: ['pending', 'running'] } },
    data: { status: 'running', attempts: { increment: 1 } },
  };
  if ((await prisma.agentRun.updateMany(claimed)).count === 0) return;
  const run = await prisma.agentRun.findUnique({
    where: { id },
    include: { agent: { include: { app: { include: withShares } } } },
  });
  if (!run) return;

  let data: Prisma.AgentRunUpdateManyMutationInput;
  let delayMs: number | undefined;
  try {
    data = { ...(await attempt(resources, run)), finishedAt: new Date() };
  } catch (error) {
    const { retryAfter } = error instanceof BraidError ? error.details : {};
    delayMs = stopping.aborted ? 0 : RETRY_DELAYS_MS[run.attempts - 1];
    if (delayMs && typeof retryAfter === 'number') delayMs = Math.min(retryAfter * 1000, LONGEST_DELAY_MS);
    const message = causeOf(error).replaceAll('\0', '').slice(0, 2000);
    if (stopping.aborted) data = { status: 'pending', attempts: { decrement: 1 } };
    else if (delayMs !== undefined) data = { status: 'pending', error: message };
    else data = { status: 'failed', error: message, deadLetter: true, finishedAt: new Date() };
  }
  await prisma.$transaction(async (transaction) => {
    await transaction.agentRun.updateMany({ where: { id }, data });
    if (delayMs !== undefined)
      await enqueue(transaction, modelWorkTask, [{ runId: id }], { runAt: new Date(Date.now() + delayMs) });
  });
}

async function attempt(resources: Resources, run: Run): Promise<Ending> {
  const { agent } = run;
  const { projectId } = agent.app;
  if (agent.status !== 'active') return { status: 'failed', error: 'The agent was stopped.' };
  const model = await lookUpModel(resources, projectId, agent.model);
  if (!model) throw notConfigured(agent.model);
  const assistants = await findAttachments(resources, projectId, 'assistant', agent.assistants);
  const toolkits = await findAttachments(resources, projectId, 'toolkit', agent.toolkits);
  const own = {
    ...(agent.webSearch && (await webSearchTool(resources, projectId, 'optional'))),
    ...(await appTools(resources, run)),
  };

  const remote = await openToolkits(resources, toolkits, Object.keys(own));
  const instructionsOf = (list: typeof toolkits): string[] => list.map(({ instructions }) => instructions);
  try {
    return await converse(resources, run, {
      model,
      use: { purpose: 'agent', usedBy: `${agent.app.slug}/${agent.name}` },
      system: joinInstructions([
        ...instructionsOf(assistants),
        agent.instructionsOverride ?? agent.instructions,
        ...instructionsOf(toolkits),
      ]),
      tools: { ...remote.tools, ...own },
      maxRetries: 0,
      signal: resources.stopping,
    });
  } finally {
    await remote.close();
  }
}

async function appTools(resources: Resources, run: Run): Promise<Record<string, Tool>> {
  const { agent } = run;
  const view = await unattendedView(resources, agent.app);
  const host = hostOf(resources, view, [...run.causedBy, agent.id]);
  const trigger = { event: run.event, payload: JSON.parse(run.payloadJson) as unknown };
  const details = { appId: agent.appId, agentId: agent.id, runId: run.id, trigger };
  const tools = view.version.bundle.tools.filter(({ name }) => agent.tools.includes(name));
  return Object.fromEntries(
    tools.map((tool) => [
      tool.name,
      {
        description: tool.description,
        inputSchema: tool.schema,
        execute: (input: unknown) => runTool(host, tool, input, details),
      },
    ]),
  );
}

async function converse(
  resources: Resources,
  run: Run,
  { tools = {}, ...prompt }: Omit<Prompt, 'messages'>,
): Promise<Ending> {
  const { generate } = await loadSdk();
  const steps = JSON.parse(run.stepsJson) as Step[];
  const save = (): Promise<unknown> =>
    resources.prisma.agentRun.update({ where: { id: run.id }, data: { stepsJson: JSON.stringify(steps) } });
  // The calls are made here and not by the SDK, so that each is saved as it finishes.
  const described = Object.fromEntries(
    Object.entries(tools).map(([name, { execute, ...tool }]) => [name, tool]),
  );

  for (;;) {
    const last = steps.at(-1);
    if (last?.toolCalls.length === 0) return { status: 'completed', error: null };
    for (const call of last?.toolCalls.filter(({ result }) => !result) ?? []) {
      prompt.signal?.throwIfAborted();
      call.result = await perform(tools, call);
      await save();
    }
    if (steps.length >= MAX_STEPS)
      return { status: 'failed', error: `The agent did not finish in ${MAX_STEPS} steps.` };
    steps.push(
      await generate(resources, {
        ...prompt,
        tools: described,
        messages: transcriptOf(run.event, run.payloadJson, steps),
      }),
    );
    await save();
  }
}

/** A tool's failure is for the model to hear of, and does not fail the run. */
async function perform(tools: Record<string, Tool>, { name, input }: ToolCall): Promise<ToolCall['result']> {
  const tool = Object.hasOwn(tools, name) ? tools[name] : undefined;
  if (!tool?.execute) return { error: `There is no tool "${name}".` };
  const violation = violationOf(tool.inputSchema, input);
  if (violation) return { error: `The input does not fit the tool's schema. ${violation}` };
  try {
    const output = (await tool.execute(input)) ?? null;
    const json = JSON.stringify(output);
    return {
      output: json.length > MAX_OUTPUT_LENGTH ? `${json.slice(0, MAX_OUTPUT_LENGTH)}... (cut)` : output,
    };
  } catch (error) {
    return { error: causeOf(error) };
  }
}
