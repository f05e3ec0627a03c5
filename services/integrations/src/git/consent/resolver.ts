import { computed, mutation, query } from '@braid/subgraph';
import { ClientReference } from '../../references.js';
import { createGrant, GitGrant, listGrants, revokeGrant } from './grants.js';

export const grantResolvers = [
  query('gitGrants', listGrants),
  mutation('grantGitConnection', createGrant),
  mutation('revokeGitGrant', revokeGrant),
  computed(GitGrant, 'client', {
    description: 'Null once it is deleted, or if it is in another project than that of the request.',
    output: ClientReference.nullable(),
    from: ({ clientId: id }) => ({ id }),
  }),
];
