import { mutation, query } from '@braid/subgraph';
import { deleteTeam } from './delete-team.js';
import { deleteUser } from './delete-user.js';
import { listKnownSecrets } from './known-secrets.js';

export const offboardingResolvers = [
  query('secretsKnownTo', listKnownSecrets),
  mutation('deleteUser', deleteUser),
  mutation('deleteTeam', deleteTeam),
];
