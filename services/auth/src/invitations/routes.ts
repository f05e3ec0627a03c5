import { halPage, type Route } from '@braid/http';
import type { Resources } from '../context.js';
import { acceptInvitation } from './accept-invitation.js';
import { invite, listInvitations, revokeInvitation } from './invitations.js';

const BASE = '/api/invitations';

export const invitationRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: BASE,
    query: listInvitations.input,
    handle: async (context, { query }) =>
      halPage(BASE, 'inf:invitation', await listInvitations(context, query), query),
  },
  {
    method: 'POST',
    url: BASE,
    body: invite.input,
    handle(context, { body }, reply) {
      reply.status(201);
      return invite(context, body);
    },
  },
  {
    method: 'POST',
    url: `${BASE}/_accept`,
    body: acceptInvitation.input,
    entrance: true,
    handle(context, { body }, reply) {
      reply.status(201);
      return acceptInvitation(context, body);
    },
  },
  {
    method: 'DELETE',
    url: `${BASE}/:id`,
    async handle(context, { params }, reply) {
      await revokeInvitation(context, params.id);
      reply.status(204);
    },
  },
];
