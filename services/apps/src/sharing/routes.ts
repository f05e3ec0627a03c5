import { halPage } from '@braid/http';
import { sharingRoutes } from '@braid/shares';
import { wholePage } from '@braid/use-cases';
import { toApp } from '../apps/app.js';
import { appToHal } from '../apps/routes.js';
import { appKind } from '../ownership/kinds.js';
import { CREATED, route } from '../rest.js';
import { listAudiences, setAudiences } from './audiences.js';
import { createLink, listLinks, revokeLink } from './links.js';

export const appSharingRoutes = [
  ...sharingRoutes(appKind, '/api/apps', (context, stored) => appToHal(toApp(context, stored))),
  route('GET /api/apps/:id/audiences', (context, { params }) => listAudiences(context, params.id)),
  route(
    'PUT /api/apps/:id/audiences',
    (context, { params, body }) => setAudiences(context, params.id, body),
    { body: setAudiences.input },
  ),
  route('POST /api/tokens', (context, { body }) => createLink(context, body), {
    ...CREATED,
    body: createLink.input,
  }),
  route('DELETE /api/tokens/:id', (context, { params }) => revokeLink(context, params.id)),
  route('GET /api/apps/:id/tokens', async (context, { params, url }) => {
    const tokens = await listLinks(context, params.id);
    return { ...halPage(url, 'inf:app-token', wholePage(tokens)), tokens };
  }),
];
