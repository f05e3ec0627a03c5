import { mutation, query, relation } from '@braid/subgraph';
import { itemsOf } from '@braid/use-cases';
import { Integration } from '../integrations/integration.js';
import { connect } from './connect.js';
import { Connection } from './connection.js';
import { deleteIntegration } from './delete-integration.js';
import { disconnect } from './disconnect.js';
import { connectionsOfIntegrations, getConnection, listConnections } from './read-connections.js';

export const connectionResolvers = [
  query('integrationConnections', listConnections, { result: itemsOf(Connection) }),
  query('integrationConnection', getConnection, { rename: { id: 'integrationId' } }),
  mutation('connectIntegration', connect, { rename: { id: 'integrationId' } }),
  mutation('disconnectIntegration', disconnect, { rename: { id: 'integrationId' } }),
  mutation('deleteIntegration', deleteIntegration),
  relation(Integration, 'connection', {
    description: 'Your own, or the shared one.',
    output: Connection.nullable(),
    load: connectionsOfIntegrations,
  }),
];
