import { mutation, query, relation } from '@braid/subgraph';
import { usersNamed } from '../users/read-users.js';
import { User } from '../users/user.js';
import { ApiKey } from './api-key.js';
import { createApiKey } from './create-api-key.js';
import { listApiKeys } from './list-api-keys.js';
import { revokeApiKey } from './revoke-api-key.js';

export const apiKeyResolvers = [
  query('apiKeys', listApiKeys),
  mutation('createApiKey', createApiKey, { inputType: 'CreateApiKeyInput' }),
  mutation('revokeApiKey', revokeApiKey),
  relation(ApiKey, 'user', {
    description: 'The member that it acts as.',
    output: User.nullable(),
    load: usersNamed,
  }),
];
