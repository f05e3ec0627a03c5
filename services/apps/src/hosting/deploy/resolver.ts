import { mutation, relation } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, listForEachApp } from '../../core/app.js';
import { role } from '../../manifest/schema.js';
import { rolesInLibraries } from '../versions/version.js';
import { deployApp } from './deploy-app.js';
import { accessOf, AppAccessEntry } from './list-access.js';

export const deployResolvers = [
  mutation('deployApp', deployApp),
  relation(App, 'access', {
    description:
      'For editors: the entries of the deployed manifest. Each is checked with the service that keeps it, so ask for one app at a time.',
    output: z.array(AppAccessEntry),
    load: (context: AppsContext, apps) =>
      listForEachApp(context, apps, 'write', (app) => accessOf(context, app)),
  }),
  relation(App, 'roles', {
    description: 'Those that its informer.yaml defines, deployed or not.',
    output: z.array(role),
    load: (context: AppsContext, apps) =>
      rolesInLibraries(
        context,
        apps.map(({ libraryId }) => libraryId),
      ),
  }),
];
