import { requireClient } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { appId } from '../../core/app.js';
import { contextOf } from './page.js';
import { issueToken } from './tokens.js';
import { openView } from './view.js';

export const openApp = useCase({
  description: 'Gives an address at which the caller, a member or an end user, can open an app.',
  allow: requireClient,
  input: z.object({ id: appId }),
  output: z
    .object({
      url: z.string().describe('Opens the app for an hour with no other credential, as in an iframe.'),
      context: z.unknown().describe('What the page gets as `window.__INFORMER__`.'),
    })
    .meta({ title: 'AppView', description: 'An app as one viewer opens it.' }),
  async run(context, { id }) {
    const view = await openView(context, id);
    const token = view.viewer ? issueToken(context, view.app.id, view.viewer) : '';
    return { url: `/api/app-views/${token}/`, context: contextOf(view, { token, theme: 'light' }) };
  },
});
