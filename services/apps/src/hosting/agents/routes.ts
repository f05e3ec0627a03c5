import { halPages, route } from '@braid/http';
import { getAgent, listAgents, updateAgent } from './manage-agents.js';
import { AgentRun, getRun, listRuns, retryRun, triggerAgent } from './manage-runs.js';

export const agentRoutes = [
  route('GET', '/api/apps/:id/agents', listAgents),
  route('GET', '/api/apps/:id/agents/:agentId', getAgent),
  route('PUT', '/api/apps/:id/agents/:agentId', updateAgent),
  route('POST', '/api/apps/:id/agents/:agentId/_trigger', triggerAgent, { status: 202 }),
  route('GET', '/api/apps/:id/agents/:agentId/runs', listRuns, {
    reply: halPages('inf:agent-run', AgentRun),
  }),
  route('GET', '/api/apps/:id/agents/:agentId/runs/:runId', getRun),
  route('POST', '/api/apps/:id/agents/:agentId/runs/:runId/_retry', retryRun, { status: 202 }),
];
