import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging, presenter } from '@braid/use-cases';
import { z } from 'zod';
import { AuthResult } from '../../core/auth-result.js';
import { Client, findClients } from '../clients/client.js';
import { getBundle, labelOf, listBundles } from './bundle.js';
import { checkBundle, createBundle } from './create-bundle.js';
import { approveRequest, declineRequest } from './decide-request.js';
import { Grant } from './grant.js';
import { grantBundle, type NewGrant, revokeBundle } from './grants.js';
import { buildClientKit } from './kit.js';
import { grantsOfClients, listGrants, warningsOfGrants } from './read-grants.js';
import { BundleRequest, listRequests } from './requests.js';

const granted = presenter(
  AuthResult,
  ({ bundle, clientId, environment, carriedOver, warnings }: NewGrant) => {
    const kept =
      carriedOver.length > 0 ? ` Still fixed: ${carriedOver.map((name) => `$${name}`).join(', ')}.` : '';
    return {
      success: true,
      message: `Granted ${labelOf(bundle)} to ${clientId} in ${environment}.${kept}`,
      warnings,
    };
  },
);

export const bundleResolvers = [
  query('operationBundles', listBundles),
  query('operationBundle', getBundle),
  query('checkOperationBundle', checkBundle, { inputType: 'CheckOperationBundleInput' }),
  query('operationBundleGrants', listGrants),
  query('operationBundleRequests', listRequests),
  query('operationKit', buildClientKit, { rename: { id: 'bundleId' } }),
  mutation('createOperationBundle', createBundle, { inputType: 'CreateOperationBundleInput' }),
  mutation('grantOperationBundle', grantBundle, { inputType: 'GrantOperationBundleInput', result: granted }),
  mutation('revokeOperationBundle', revokeBundle, {
    inputType: 'RevokeOperationBundleInput',
    result: presenter(AuthResult, () => ({ success: true, message: 'The grant is revoked.' })),
  }),
  mutation('approveOperationBundleRequest', approveRequest),
  mutation('declineOperationBundleRequest', declineRequest, {
    given: { variables: null, clearVariables: null },
  }),
  relation(Grant, 'warnings', {
    description: 'Of each operation that reaches tables with no fixed variable.',
    output: z.array(z.string()),
    load: warningsOfGrants,
  }),
  relationById(Grant, 'client', {
    description: 'The client that may run the bundle.',
    output: Client,
    idOf: ({ clientId }) => clientId,
    find: findClients,
  }),
  relationById(BundleRequest, 'client', {
    description: 'The client that asks.',
    output: Client,
    idOf: ({ clientId }) => clientId,
    find: findClients,
  }),
  relation(Client, 'bundleGrants', {
    description: 'Newest first.',
    input: z.strictObject(paging),
    output: pageOf(Grant),
    load: grantsOfClients,
  }),
];
