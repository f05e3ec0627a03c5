import { mutation, query, relation } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, listForEachApp } from '../../core/app.js';
import { slug } from '../../core/ownership/slugs.js';
import { appDetails, copyApp, createApp } from './create-app.js';
import { envNamesOf, updateEnv } from './env.js';
import { deleteApp, getApp, listApps, updateApp } from './manage-app.js';

const AppInput = appDetails
  .extend({ slug: slug.optional().describe('Only for a new app.') })
  .meta({ title: 'AppInput', description: 'A new app, which needs a name, or changes to one.' });

export const appResolvers = [
  query('apps', listApps),
  query('app', getApp),
  mutation('createApp', createApp, { inputType: AppInput }),
  mutation('updateApp', updateApp, { inputType: AppInput, outside: ['id'] }),
  mutation('updateAppEnv', updateEnv),
  mutation('deleteApp', deleteApp),
  mutation('copyApp', copyApp),
  relation(App, 'envNames', {
    description: 'For editors: the names of its secrets.',
    output: z.array(z.string()),
    load: (context: AppsContext, apps) =>
      listForEachApp(context, apps, 'write', (app) => envNamesOf(context, app)),
  }),
];
