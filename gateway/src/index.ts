export { startGateway } from './gateway.js';
export type { GatewayParts } from './parts.js';
export { compose } from './supergraph/compose.js';
export { describeRoutes, type OpenApi, type Operation } from './openapi/describe-routes.js';
export type { JsonSchema } from './openapi/json-schema.js';
