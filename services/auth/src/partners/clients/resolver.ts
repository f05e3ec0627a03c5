import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { findProjects, Project, projectList } from '../../members/projects/project.js';
import { findUsers } from '../../members/users/read-users.js';
import { User } from '../../members/users/user.js';
import { deleteClient, governClient, rotateSecret, updateClient } from './change-client.js';
import { Client } from './client.js';
import { createClient } from './create-client.js';
import { listScopes } from './list-scopes.js';
import { clientsOfUsers, getClient, listClients } from './read-clients.js';

export const clientResolvers = [
  query('oauthScopes', listScopes),
  query('oauthClients', listClients),
  query('oauthClient', getClient),
  mutation('createOAuthClient', createClient, { inputType: 'CreateOAuthClientInput' }),
  mutation('updateOAuthClient', updateClient, { inputType: 'UpdateOAuthClientInput', outside: ['id'] }),
  mutation('governOAuthClient', governClient, { inputType: 'OAuthGovernanceInput', outside: ['id'] }),
  mutation('rotateOAuthClientSecret', rotateSecret),
  mutation('deleteOAuthClient', deleteClient),
  relationById(Client, 'owner', {
    description: 'The member who manages it.',
    output: User,
    idOf: ({ ownerUserId }) => ownerUserId,
    find: findUsers,
  }),
  relationById(Client, 'project', {
    description: 'The project that it is registered with.',
    output: Project,
    idOf: ({ projectId }) => projectId,
    find: findProjects,
  }),
  projectList('oauthClients', listClients),
  relation(User, 'oauthClients', {
    description: 'Those that they own and that you may see, oldest first.',
    input: z.strictObject(paging),
    output: pageOf(Client),
    load: clientsOfUsers,
  }),
];
