import { halPages, route } from '@braid/http';
import { ownerAndShareRoutes } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { shareableApp } from '../../core/app.js';
import { appResource } from '../apps/routes.js';
import { listAudiences, setAudiences } from './audiences.js';
import { createLink, Link, listLinks, revokeLink } from './links.js';

const pages = halPages('inf:app-token', Link);

export const appSharingRoutes = [
  ...ownerAndShareRoutes(shareableApp, '/api/apps', appResource),
  route('GET', '/api/apps/:id/audiences', listAudiences),
  route('PUT', '/api/apps/:id/audiences', setAudiences, { bodyIs: 'audiences' }),
  route('POST', '/api/tokens', createLink, { status: 201 }),
  route('DELETE', '/api/tokens/:id', revokeLink),
  route('GET', '/api/apps/:id/tokens', listLinks, {
    reply: presenter(pages.schema.extend({ tokens: z.array(Link) }), async (page, call) => ({
      ...(await pages.present(page, call)),
      tokens: page.items,
    })),
  }),
];
