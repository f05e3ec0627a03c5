import { halPage } from '@braid/http';
import { type RestRequest, route } from '../rest.js';
import { deleteAttachment, listAttachments, saveAttachment } from './attachments.js';
import {
  type AgentPlace,
  getAgent,
  getRun,
  listAgents,
  listRuns,
  retryRun,
  triggerAgent,
  updateAgent,
} from './manage-agents.js';

const placeOf = ({ params }: RestRequest): AgentPlace => ({ app: params.id, agent: params.agentId });
const ACCEPTED = { status: 202 };

export const agentRoutes = [
  route('GET /api/apps/:id/agents', (context, { params }) => listAgents(context, params.id)),
  route('GET /api/apps/:id/agents/:agentId', (context, request) => getAgent(context, placeOf(request))),
  route(
    'PUT /api/apps/:id/agents/:agentId',
    (context, request) => updateAgent(context, placeOf(request), request.body),
    { body: updateAgent.input },
  ),
  route(
    'POST /api/apps/:id/agents/:agentId/_trigger',
    (context, request) => triggerAgent(context, placeOf(request), request.body),
    { ...ACCEPTED, body: triggerAgent.input },
  ),
  route(
    'GET /api/apps/:id/agents/:agentId/runs',
    async (context, request) =>
      halPage(
        request.url.replace(/\?.*/, ''),
        'inf:agent-run',
        await listRuns(context, placeOf(request), request.query),
        request.query,
      ),
    { query: listRuns.input },
  ),
  route('GET /api/apps/:id/agents/:agentId/runs/:runId', (context, request) =>
    getRun(context, placeOf(request), request.params.runId),
  ),
  route(
    'POST /api/apps/:id/agents/:agentId/runs/:runId/_retry',
    (context, request) => retryRun(context, placeOf(request), request.params.runId),
    ACCEPTED,
  ),
  ...(['toolkit', 'assistant'] as const).flatMap((kind) => [
    route(`GET /api/${kind}s`, (context) => listAttachments(context, kind)),
    route(`PUT /api/${kind}s/:id`, (context, { params, body }) =>
      saveAttachment(context, kind, params.id, body),
    ),
    route(`DELETE /api/${kind}s/:id`, (context, { params }) => deleteAttachment(context, kind, params.id)),
  ]),
];
