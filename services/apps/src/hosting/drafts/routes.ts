import { route } from '@braid/http';
import { appResource } from '../apps/routes.js';
import { commitDraft, discardDraft, editApp, getDraft } from './drafts.js';

export const draftRoutes = [
  route('POST', '/api/apps/:id/_edit', editApp, { reply: appResource }),
  route('GET', '/api/apps/:id/draft', getDraft, { reply: appResource }),
  route('POST', '/api/apps/:id/draft/_commit', commitDraft, { reply: appResource }),
  route('DELETE', '/api/apps/:id/draft', discardDraft),
];
