import { halLinks, halPages, type RestCall, route } from '@braid/http';
import { ownerReferences } from '@braid/shares';
import { type Page, presenter, wrappedIn } from '@braid/use-cases';
import { z } from 'zod';
import { App } from '../../core/app.js';
import { copyApp, createApp } from './create-app.js';
import { listEnvNames, updateEnv } from './env.js';
import { deleteApp, getApp, listAllApps, listApps, updateApp } from './manage-app.js';

const hrefOf = ({ id }: { id: string }): string => `/api/apps/${id}`;

const AppResource = App.omit(ownerReferences).extend({ _links: halLinks }).meta({ title: 'AppResource' });

function toResource({ owner, ownerTeam, ...app }: App): z.output<typeof AppResource> {
  const href = hrefOf(app);
  const _links = {
    self: { href },
    'inf:app-view': { href: `${href}/view` },
    'inf:app-messages': { href: `${href}/messages` },
    'inf:app-message': { href: `${href}/messages/{messageId}`, templated: true },
    'inf:app-message-retry': { href: `${href}/messages/{messageId}/_retry`, templated: true },
  };
  return { _links, ...app };
}

export const appResource = presenter(AppResource, toResource);

const pages = halPages('inf:app', appResource, '{?sort,limit,start,q}');
const appPage = presenter(
  pages.schema.extend({
    aggs: z.object({ type: z.object({ report: z.int() }) }),
    permissions: z.object({ create: z.boolean() }),
  }),
  async (page: Page<App>, call: RestCall) => ({
    ...(await pages.present(page, call)),
    aggs: { type: { report: page.total } },
    permissions: { create: true },
  }),
);
const created = { status: 201, location: hrefOf, reply: appResource };
const names = wrappedIn('names', listEnvNames.output);

export const appRoutes = [
  route('GET', '/api/apps', listApps, { reply: appPage }),
  route('GET', '/api/apps-list', listAllApps, {
    reply: presenter(z.array(AppResource), (apps) => apps.map(toResource)),
  }),
  route('POST', '/api/apps', createApp, created),
  route('GET', '/api/apps/:id', getApp, { reply: appResource }),
  route('PUT', '/api/apps/:id', updateApp, { reply: appResource }),
  route('DELETE', '/api/apps/:id', deleteApp),
  route('POST', '/api/apps/:id/_copy', copyApp, created),
  route('GET', '/api/apps/:id/env', listEnvNames, { reply: names }),
  route('PATCH', '/api/apps/:id/env', updateEnv, { bodyIs: 'values', reply: names }),
];
