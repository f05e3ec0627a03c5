import { route } from '@braid/http';
import { deleteTeam } from './delete-team.js';
import { deleteUser } from './delete-user.js';

export const offboardingRoutes = [
  route('DELETE', '/api/users/:username', deleteUser),
  route('DELETE', '/api/teams/:id', deleteTeam),
];
