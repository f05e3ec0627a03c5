import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id, inGraphQL } from '@braid/subgraph';
import { optionalPaging, type Page } from '@braid/use-cases';
import { z } from 'zod';
import { type AppsContext, type Resources, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import type { Agent as StoredAgent } from '../../generated/client.js';
import { childPages, mapPage } from '../../stores/child-pages.js';
import { nextRunOf } from '../triggers/triggers.js';

const Status = z
  .enum(['active', 'stopped'])
  .meta({ title: 'AgentStatus', description: 'A stopped agent starts no runs.' });

const AgentTriggers = z.object({ on: z.array(z.string()), cron: z.string().nullable() });

export const Agent = z
  .object({
    id,
    appId: id,
    name: z.string(),
    description: z.string().nullable(),
    instructions: z.string().describe('From the manifest.'),
    instructionsOverride: z
      .string()
      .nullable()
      .describe('Used in place of `instructions`, and kept across deploys.'),
    model: z.string(),
    tools: z.array(z.string()).describe("Those of the app's own that it may call."),
    toolkits: z.array(z.string()),
    assistants: z.array(z.string()),
    webSearch: z.boolean(),
    events: z.array(z.string()).describe('The events that start a run.'),
    cron: z.string().nullable().describe('Its schedule, in UTC.'),
    triggers: inGraphQL(AgentTriggers, { deprecated: 'Use `events` and `cron`.' }),
    status: Status,
    nextRunAt: z.date().nullable(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'Agent', description: 'A model that works for an app, on its events or on a schedule.' });
export type Agent = z.output<typeof Agent>;

function toAgent({ removed, ...agent }: StoredAgent): Agent {
  return { ...agent, status: Status.parse(agent.status), triggers: { on: agent.events, cron: agent.cron } };
}

export const oneAgent = { id: appId, agentId: id.describe('Its UUID or name.') };

export async function findAgent(
  context: AppsContext,
  { id: app, agentId }: { id: string; agentId: string },
): Promise<StoredAgent> {
  const where = {
    appId: (await findApp(context, app, 'write')).id,
    ...(isUuid(agentId) ? { id: agentId } : { name: agentId }),
  };
  const found = await context.prisma.agent.findFirst({ where });
  if (!found) throw new BraidError('NOT_FOUND', `There is no agent "${agentId}".`);
  return found;
}

export async function agentsOfEach(
  resources: Resources,
  apps: { id: string }[],
  page: { limit?: number; start: number },
): Promise<Page<Agent>[]> {
  const pages = await childPages<StoredAgent>(
    resources,
    { table: 'Agent', parent: 'appId', orderBy: 'name' },
    apps,
    page,
  );
  return pages.map((each) => mapPage(each, toAgent));
}

export const listAgents = useCase({
  description: "An app's agents, by name. For its editors.",
  allow: requireMember,
  input: z.object({ id: appId, ...optionalPaging }),
  output: z.array(Agent),
  run: async (context, { id: app, ...page }) =>
    (await agentsOfEach(context, [await findApp(context, app, 'write')], page)).flatMap(({ items }) => items),
});

export const getAgent = useCase({
  description: "One of an app's agents. For its editors.",
  allow: requireMember,
  input: z.object(oneAgent),
  output: Agent,
  run: async (context, input) => toAgent(await findAgent(context, input)),
});

export const updateAgent = useCase({
  description: 'Stops or starts an agent, or overrides its instructions. All else comes from the manifest.',
  allow: requireMember,
  input: z.object({
    ...oneAgent,
    status: Status.optional(),
    instructionsOverride: z.string().max(100_000).nullish().describe("Null goes back to the manifest's."),
  }),
  output: Agent,
  async run(context, { status, instructionsOverride, ...named }) {
    const agent = await findAgent(context, named);
    if (agent.removed && status === 'active')
      throw new BraidError('CONFLICT', 'The agent is no longer in informer.yaml.');
    const nextRunAt = status && status !== agent.status ? nextRunOf({ ...agent, status }) : undefined;
    return toAgent(
      await context.prisma.agent.update({
        where: { id: agent.id },
        data: { status, instructionsOverride, nextRunAt },
      }),
    );
  },
});
