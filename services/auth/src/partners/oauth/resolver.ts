import { mutation, query, relationById } from '@braid/subgraph';
import { Client, findClients } from '../clients/client.js';
import { inspectToken, listProjectTokens } from './read-tokens.js';
import { revokeTokenById } from './revoke.js';
import { rotateOAuthKeys } from './rotate-keys.js';
import { mintServiceToken } from './service-token.js';
import { TokenInfo } from './token.js';

export const tokenResolvers = [
  query('oauthTokens', listProjectTokens),
  query('inspectOAuthToken', inspectToken),
  mutation('mintServiceToken', mintServiceToken, { rename: { id: 'clientId' } }),
  mutation('revokeOAuthToken', revokeTokenById),
  mutation('rotateOAuthKeys', rotateOAuthKeys),
  relationById(TokenInfo, 'client', {
    description: 'Null unless you manage it.',
    output: Client,
    idOf: ({ clientId }) => clientId,
    find: findClients,
  }),
];
