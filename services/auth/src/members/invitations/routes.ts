import { halPages, route } from '@braid/http';
import { acceptInvitation } from './accept-invitation.js';
import { Invitation, invite, listInvitations, revokeInvitation } from './invitations.js';

export const invitationRoutes = [
  route('GET', '/api/invitations', listInvitations, { reply: halPages('inf:invitation', Invitation) }),
  route('POST', '/api/invitations', invite, { status: 201 }),
  route('POST', '/api/invitations/_accept', acceptInvitation, { status: 201, entrance: true }),
  route('DELETE', '/api/invitations/:id', revokeInvitation),
];
