import 'reflect-metadata';

export { apolloOptions, formatGraphQLError, logIfUnexpected } from './apollo.js';
export { errorCode } from './error-code.js';
export { jsonOfLiteral, wrapNumber } from './exact-literals.js';
export { asId, asInt, asJson, entity, id, inGraphQL, restOnly } from './hints.js';
export { referenceTo, teamReference, userReference } from './references.js';
export { computed, type EntityLoader, relation, relationById } from './relations.js';
export type { ResolverClass } from './resolver-class.js';
export { mutation, query } from './root-fields.js';
export { DateTime, JsonValue } from './scalars.js';
export { buildSubgraph, FEDERATION_LINK, type Subgraph, type SubgraphParts } from './subgraph.js';
export { TeamReference } from './team-reference.js';
export { UserReference } from './user-reference.js';
export { dropPrototypes, fitNumbers } from './variables.js';
