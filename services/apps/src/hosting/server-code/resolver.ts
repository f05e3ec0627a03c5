import { mutation, relation } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, listForEachApp, requireOnEach } from '../../core/app.js';
import { deployedVersionOf } from '../versions/version.js';
import { callRoute } from './call-route.js';
import { AppLogLine, logSearch, logsOfEach } from './logs.js';
import { AppWebhook, rotateWebhookToken, webhooksOf } from './webhooks.js';

export const serverCodeResolvers = [
  mutation('callAppRoute', callRoute),
  mutation('rotateAppWebhookToken', rotateWebhookToken),
  relation(App, 'webhooks', {
    description: 'For editors: those of the deployed version.',
    output: z.array(AppWebhook),
    load: (context: AppsContext, apps) =>
      listForEachApp(context, apps, 'write', async (app) =>
        webhooksOf(context, app, await deployedVersionOf(context, app)),
      ),
  }),
  relation(App, 'logs', {
    description: 'For editors: what its server code has logged, newest first.',
    input: logSearch,
    output: z.array(AppLogLine),
    load(context: AppsContext, apps, search) {
      requireOnEach(apps, 'write');
      return logsOfEach(context, apps, search);
    },
  }),
];
