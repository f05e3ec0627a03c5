import { computed, query, relation } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, storedApps } from '../../core/app.js';
import { deployedVersionsOf } from '../versions/version.js';
import { openApp } from './open-app.js';
import { AppWidget, AppWidgetSize, widgetsOf } from './widgets.js';

export const viewResolvers = [
  query('appView', openApp),
  relation(App, 'widgets', {
    description: 'Those of the deployed version.',
    output: z.array(AppWidget),
    async load(context: AppsContext, apps) {
      const versions = await deployedVersionsOf(context, await storedApps(context, apps, 'read'));
      return apps.map((app, index) => widgetsOf(app, versions[index]));
    },
  }),
  computed(AppWidget, 'gridSize', {
    description: 'How much of a dashboard it takes.',
    output: AppWidgetSize,
    from: ({ size }) => size,
  }),
];
