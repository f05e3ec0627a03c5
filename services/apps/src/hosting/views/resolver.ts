import { computed, query, relation } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, listForEachApp } from '../../core/app.js';
import { deployedVersionOf } from '../versions/version.js';
import { openApp } from './open-app.js';
import { AppWidget, AppWidgetSize, widgetsOf } from './widgets.js';

export const viewResolvers = [
  query('appView', openApp),
  relation(App, 'widgets', {
    description: 'Those of the deployed version.',
    output: z.array(AppWidget),
    load: (context: AppsContext, apps) =>
      listForEachApp(context, apps, 'read', async (app) =>
        widgetsOf(app, await deployedVersionOf(context, app)),
      ),
  }),
  computed(AppWidget, 'gridSize', {
    description: 'How much of a dashboard it takes.',
    output: AppWidgetSize,
    from: ({ size }) => size,
  }),
];
