import { route } from '../rest.js';
import { deployApp } from './deploy-app.js';
import { listLogs, listRoles, listWebhooks, rotateWebhookToken } from './inspect.js';
import { listAccess } from './list-access.js';

export const deployRoutes = [
  route('POST /api/apps/:id/_deploy', (context, { params }) => deployApp(context, params.id)),
  route('GET /api/apps/:id/access', async (context, { params }) => ({
    access: await listAccess(context, params.id),
  })),
  route('GET /api/apps/:id/roles', async (context, { params, url }) => ({
    _links: { self: { href: url } },
    roles: await listRoles(context, params.id),
  })),
  route(
    'GET /api/apps/:id/logs',
    async (context, { params, query }) => ({
      logs: await listLogs(context, params.id, query),
    }),
    { query: listLogs.input },
  ),
  route('GET /api/apps/:id/webhooks', async (context, { params }) => ({
    webhooks: await listWebhooks(context, params.id),
  })),
  route('POST /api/apps/:id/webhooks/_rotate', async (context, { params }) => ({
    webhooks: await rotateWebhookToken(context, params.id),
  })),
];
