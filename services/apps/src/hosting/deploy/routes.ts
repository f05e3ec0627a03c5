import { halLinks, route } from '@braid/http';
import { presenter, wrappedIn } from '@braid/use-cases';
import { z } from 'zod';
import { deployApp } from './deploy-app.js';
import { listAccess } from './list-access.js';
import { listRoles } from './roles.js';

export const deployRoutes = [
  route('POST', '/api/apps/:id/_deploy', deployApp),
  route('GET', '/api/apps/:id/access', listAccess, { reply: wrappedIn('access', listAccess.output) }),
  route('GET', '/api/apps/:id/roles', listRoles, {
    reply: presenter(z.object({ _links: halLinks, roles: listRoles.output }), (roles, { request }) => ({
      _links: { self: { href: request.url } },
      roles,
    })),
  }),
];
