import { mutation, query } from '@braid/subgraph';
import { succeeded } from '../../core/auth-result.js';
import { configureAuth } from './configure-auth.js';
import { readAuth } from './read-auth.js';
import { rotateKeys } from './rotate-keys.js';

export const realmResolvers = [
  query('projectAuth', readAuth),
  mutation('configureProjectAuth', configureAuth, {
    inputType: 'ConfigureProjectAuthInput',
    result: succeeded,
  }),
  mutation('rotateAuthKeys', rotateKeys, { inputType: 'AuthEnvironmentInput', result: succeeded }),
];
