import { requireMember } from '@braid/access';
import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { Project, projectList } from '../projects/project.js';
import { getProject } from '../projects/read-projects.js';
import { usersNamed } from '../users/read-users.js';
import { User } from '../users/user.js';
import { removeTeamMember, setTeamMember } from './change-members.js';
import { createTeam } from './create-team.js';
import { listTeamMembers, membershipsOfUsers, membersOfTeams } from './read-members.js';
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
  relation(TeamMember, 'user', { description: 'The member.', output: User.nullable(), load: usersNamed }),
  relation(User, 'memberships', {
    description: 'Their places in the teams of the project of the request, by slug.',
    output: z.array(TeamMember),
    load: membershipsOfUsers,
  }),
  projectList('teams', listTeams),
  relation(Team, 'project', {
    description: 'The project that it is in.',
    output: Project,
    async load(context: AuthContext, teams) {
      const project = await getProject(context, { id: requireMember(context.caller).project.id });
      return teams.map(() => project);
    },
  }),
];
