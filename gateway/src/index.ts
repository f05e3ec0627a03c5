export { type GatewayParts, startGateway } from './gateway.js';
export { compose } from './supergraph/compose.js';
