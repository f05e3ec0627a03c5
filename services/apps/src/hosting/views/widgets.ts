import { requireClient } from '@braid/access';
import { asJson, inGraphQL, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { appId } from '../../core/app.js';
import type { Version } from '../../stores/app-view.js';
import { openView } from './view.js';

export const AppWidgetSize = z
  .object({ w: z.int().describe('The width.'), h: z.int().describe('The height.') })
  .meta({ title: 'AppWidgetSize', description: 'In grid units.' });

export const AppWidget = z
  .object({
    id: z.string().describe('Its name in the manifest.'),
    entry: restOnly(z.string()),
    label: z.string().optional(),
    size: inGraphQL(asJson(AppWidgetSize), { deprecated: 'Use `gridSize`, which is typed.' }),
    refresh: z.number().optional().describe('How often it reloads, in seconds.'),
    url: z.string(),
  })
  .meta({ title: 'AppWidget', description: 'A small page of an app, for a dashboard.' });

export function widgetsOf(app: { id: string }, version: Version | undefined): z.output<typeof AppWidget>[] {
  return Object.entries(version?.manifest.widgets ?? {}).map(([id, widget]) => ({
    id,
    ...widget,
    url: `/api/apps/${app.id}/view/_widgets/${id}`,
  }));
}

export const listWidgets = useCase({
  description: "The widgets of an app's deployed version.",
  allow: requireClient,
  input: z.object({ id: appId }),
  output: z.array(AppWidget),
  async run(context, { id }) {
    const { app, version } = await openView(context, id);
    return widgetsOf(app, version);
  },
});
