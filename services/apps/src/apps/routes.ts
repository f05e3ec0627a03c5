import { halPage } from '@braid/http';
import { toHal } from '../ownership/owned.js';
import { type RestReply, route } from '../rest.js';
import type { App } from './app.js';
import { copyApp, createApp } from './create-app.js';
import { commitDraft, discardDraft, editApp, getDraft } from './drafts.js';
import { deleteApp, getApp, listApps, listEnvNames, updateApp, updateEnv } from './manage-app.js';

const LARGEST_PAGE = 1000;

export function appToHal(app: App): object {
  const href = `/api/apps/${app.id}`;
  const _links = {
    self: { href },
    'inf:app-view': { href: `${href}/view` },
    'inf:app-messages': { href: `${href}/messages` },
    'inf:app-message': { href: `${href}/messages/{messageId}`, templated: true },
    'inf:app-message-retry': { href: `${href}/messages/{messageId}/_retry`, templated: true },
  };
  return { ...toHal('/api/apps', app), _links };
}

function created(reply: RestReply, app: App): object {
  reply.status(201).header('location', `/api/apps/${app.id}`);
  return appToHal(app);
}

export const appRoutes = [
  route('GET /api/apps', async (context, { query }) => {
    const page = await listApps(context, query);
    const items = page.items.map(appToHal);
    const hal = halPage('/api/apps{?sort,limit,start,q}', 'inf:app', { ...page, items }, query);
    return { ...hal, aggs: { type: { report: page.total } }, permissions: { create: true } };
  }),
  route('GET /api/apps-list', async (context) => {
    const all: App[] = [];
    for (;;) {
      const { items } = await listApps(context, { start: all.length, limit: LARGEST_PAGE });
      all.push(...items);
      if (items.length < LARGEST_PAGE) return all.map(appToHal);
    }
  }),
  route(
    'POST /api/apps',
    async (context, { body }, reply) => created(reply, await createApp(context, body)),
    { body: createApp.input },
  ),
  route('GET /api/apps/:id', async (context, { params }) => appToHal(await getApp(context, params.id))),
  route('PUT /api/apps/:id', async (context, { params, body }) =>
    appToHal(await updateApp(context, params.id, body)),
  ),
  route('DELETE /api/apps/:id', (context, { params }) => deleteApp(context, params.id)),
  route(
    'POST /api/apps/:id/_copy',
    async (context, { params, body }, reply) => created(reply, await copyApp(context, params.id, body)),
    { body: copyApp.input },
  ),
  route('POST /api/apps/:id/_edit', async (context, { params }) =>
    appToHal(await editApp(context, params.id)),
  ),
  route('GET /api/apps/:id/draft', async (context, { params }) =>
    appToHal(await getDraft(context, params.id)),
  ),
  route('POST /api/apps/:id/draft/_commit', async (context, { params }) =>
    appToHal(await commitDraft(context, params.id)),
  ),
  route('DELETE /api/apps/:id/draft', (context, { params }) => discardDraft(context, params.id)),
  route('GET /api/apps/:id/env', async (context, { params }) => ({
    names: await listEnvNames(context, params.id),
  })),
  route(
    'PATCH /api/apps/:id/env',
    async (context, { params, body }) => ({
      names: await updateEnv(context, params.id, body),
    }),
    { body: updateEnv.input },
  ),
];
