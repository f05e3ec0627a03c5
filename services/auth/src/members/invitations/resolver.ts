import { mutation, query } from '@braid/subgraph';
import { acceptInvitation } from './accept-invitation.js';
import { invite, listInvitations, revokeInvitation } from './invitations.js';

export const invitationResolvers = [
  query('invitations', listInvitations),
  mutation('inviteMember', invite, { inputType: 'InviteMemberInput' }),
  mutation('acceptInvitation', acceptInvitation, { inputType: 'AcceptInvitationInput' }),
  mutation('revokeInvitation', revokeInvitation),
];
