import { requireClient } from '@braid/access';
import { runRoute } from '@braid/sandbox';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { appId } from '../../core/app.js';
import { jsonRequest } from '../../core/gateway.js';
import { openView, userOf } from '../views/view.js';
import { hostOf } from './host.js';

export const callRoute = useCase({
  description: "Runs one of an app's server routes as the caller, with JSON in and out.",
  allow: requireClient,
  input: z.object({
    id: appId,
    method: z.string().toUpperCase().describe('Such as `POST`.'),
    path: z.string().describe('Below `/api/_server`, with its query string.'),
    body: z.unknown().optional(),
  }),
  output: z
    .object({
      status: z.int().describe('The HTTP status.'),
      body: z.unknown().nullable().describe('Parsed if it is JSON, and otherwise text.'),
    })
    .meta({ title: 'AppRouteReply', description: 'What a server route answered.' }),
  async run(context, input) {
    const view = await openView(context, input.id);
    const { body = Buffer.alloc(0), ...request } = jsonRequest(input.method, input.path, input.body);
    const reply = await runRoute(hostOf(context, view), 'routes', {
      ...request,
      body,
      roles: view.roles,
      user: userOf(view),
    });
    const text = reply.body?.toString() ?? 'null';
    try {
      return { status: reply.status, body: JSON.parse(text) as unknown };
    } catch {
      return { status: reply.status, body: text };
    }
  },
});
