import { computed, mutation, query } from '@braid/subgraph';
import { Account } from '../../git-hosts/contract/shapes.js';
import { connectWithToken } from './connect-with-token.js';
import { GitConnection } from './git-connection.js';
import { disconnectGitAccount, listGitConnections } from './manage-connections.js';

export const gitConnectionResolvers = [
  query('gitConnections', listGitConnections),
  mutation('connectGitAccount', connectWithToken),
  mutation('disconnectGitAccount', disconnectGitAccount),
  computed(GitConnection, 'profile', {
    description: 'The account, as it was when it was connected.',
    output: Account,
    from: ({ account }) => account,
  }),
];
