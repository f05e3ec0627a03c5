import { halPages, route } from '@braid/http';
import { removeTeamMember, setTeamMember } from './change-members.js';
import { createTeam } from './create-team.js';
import { getTeamMember, listTeamMembers } from './read-members.js';
import { getTeam, listTeams } from './read-teams.js';
import { TeamMember } from './team-member.js';
import { pathOfTeam, teamResource as reply } from './team.js';
import { updateTeam } from './update-team.js';

export const teamRoutes = [
  route('GET', '/api/teams', listTeams, { reply: halPages('inf:team', reply) }),
  route('POST', '/api/teams', createTeam, { status: 201, location: pathOfTeam, reply }),
  route('GET', '/api/teams/:id', getTeam, { reply }),
  route('PUT', '/api/teams/:id', updateTeam, { reply }),
  route('GET', '/api/teams/:id/members', listTeamMembers, { reply: halPages('inf:member', TeamMember) }),
  route('GET', '/api/teams/:id/members/:username', getTeamMember),
  route('PUT', '/api/teams/:id/members/:username', setTeamMember),
  route('DELETE', '/api/teams/:id/members/:username', removeTeamMember),
];
