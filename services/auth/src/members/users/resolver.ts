import { mutation, query, relation } from '@braid/subgraph';
import { Project, projectList } from '../projects/project.js';
import { createUser } from './create-user.js';
import { getUser, listUsers, projectsOfUsers } from './read-users.js';
import { setGrant } from './set-grant.js';
import { updateUser } from './update-user.js';
import { User } from './user.js';

export const userResolvers = [
  query('me', getUser, {
    given: { username: 'me' },
    nullable: true,
    description: 'The member that the credential belongs to.',
  }),
  query('users', listUsers),
  query('user', getUser),
  mutation('createUser', createUser, { inputType: 'CreateUserInput' }),
  mutation('updateUser', updateUser, { inputType: 'UpdateUserInput', outside: ['username'] }),
  mutation('setEnvironmentGrant', setGrant, { rename: { environment: 'environmentName' } }),
  projectList('members', listUsers),
  relation(User, 'project', {
    description: 'Null for the user `admin`, who is in every project.',
    output: Project.nullable(),
    load: projectsOfUsers,
  }),
];
