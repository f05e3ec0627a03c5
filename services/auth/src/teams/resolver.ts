import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { removeTeamMember, setTeamMember } from './change-members.js';
import { createTeam } from './create-team.js';
import { deleteTeam } from './delete-team.js';
import { listTeamMembers, membersOfTeams } from './read-members.js';
import { getTeam, listTeams } from './read-teams.js';
import { TeamMember } from './team-member.js';
import { findTeams, Team } from './team.js';
import { updateTeam } from './update-team.js';

export const teamResolvers = [
  query('teams', listTeams),
  query('team', getTeam),
  query('teamMembers', listTeamMembers),
  mutation('createTeam', createTeam, { inputType: 'CreateTeamInput' }),
  mutation('updateTeam', updateTeam, { inputType: 'UpdateTeamInput', outside: ['id'] }),
  mutation('deleteTeam', deleteTeam),
  mutation('setTeamMember', setTeamMember),
  mutation('removeTeamMember', removeTeamMember),
  relation(Team, 'members', {
    description: 'By username.',
    input: z.strictObject(paging),
    output: pageOf(TeamMember),
    load: membersOfTeams,
  }),
  relationById(TeamMember, 'team', {
    description: 'The team that they are in.',
    output: Team,
    idOf: ({ teamId }) => teamId,
    find: findTeams,
  }),
];
