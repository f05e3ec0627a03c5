import { mutation, query, relation, relationById } from '@braid/subgraph';
import type { AppsContext } from '../../context.js';
import { App, findApps, findAppsWhere, toApp } from '../../core/app.js';
import { commitDraft, discardDraft, editApp, getDraft } from './drafts.js';

export const draftResolvers = [
  query('appDraft', getDraft),
  mutation('editApp', editApp),
  mutation('commitAppDraft', commitDraft),
  mutation('discardAppDraft', discardDraft),
  relationById(App, 'draftOf', {
    description: 'The app that this is a draft of.',
    output: App,
    idOf: ({ editingId }) => editingId,
    find: findApps,
  }),
  relation(App, 'draft', {
    description: 'Null if it has none, and unless the caller may edit the app.',
    output: App.nullable(),
    async load(context: AppsContext, apps) {
      const drafts = await findAppsWhere(context, { editingId: { in: apps.map(({ id }) => id) } });
      const byApp = new Map(drafts.map((draft) => [draft.editingId, toApp(context, draft)]));
      return apps.map(({ id }) => byApp.get(id) ?? null);
    },
  }),
];
