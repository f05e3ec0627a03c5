import { computed, mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, findApps } from '../../core/app.js';
import { Agent, agentsOfEach, getAgent, listAgents, updateAgent } from './manage-agents.js';
import {
  AgentRun,
  getRun,
  listRuns,
  retryRun,
  runsOfEach,
  RunTokens,
  RunTrigger,
  triggerAgent,
} from './manage-runs.js';
import { Step } from './steps.js';

const ofAgent = { rename: { id: 'app', agentId: 'agent' } };
const ofRun = { rename: { ...ofAgent.rename, runId: 'id' } };

export const agentResolvers = [
  query('agents', listAgents, { rename: { id: 'app' } }),
  query('agent', getAgent, ofAgent),
  query('agentRuns', listRuns, ofAgent),
  query('agentRun', getRun, ofRun),
  mutation('updateAgent', updateAgent, ofAgent),
  mutation('triggerAgent', triggerAgent, ofAgent),
  mutation('retryAgentRun', retryRun, ofRun),

  relation(App, 'agents', {
    description: 'By name. Null unless the caller may edit the app.',
    input: z.strictObject(paging),
    output: pageOf(Agent).nullable(),
    async load(context: AppsContext, apps, page) {
      const pages = await agentsOfEach(context, apps, page);
      return apps.map(({ permissions }, index) => (permissions.write ? (pages[index] ?? null) : null));
    },
  }),
  relationById(Agent, 'app', {
    description: 'The app that it works for.',
    output: App,
    idOf: (agent) => agent.appId,
    find: findApps,
  }),
  relation(Agent, 'runs', {
    description: 'Those of the last 90 days, newest first.',
    input: z.strictObject(paging),
    output: pageOf(AgentRun),
    load: runsOfEach,
  }),
  computed(AgentRun, 'startedBy', {
    description: 'The event that started it.',
    output: RunTrigger,
    from: ({ trigger }) => trigger,
  }),
  computed(AgentRun, 'transcript', {
    description: 'Its steps so far.',
    output: z.array(Step),
    from: ({ steps }) => steps,
  }),
  computed(AgentRun, 'usage', {
    description: 'The tokens that it has used.',
    output: RunTokens,
    from: ({ tokens }) => tokens,
  }),
];
