import 'reflect-metadata';

export { ACCESS_CHANNEL, type AccessSignal, createAccessSignal } from './access-signal.js';
export { apolloOptions, formatGraphQLError, logIfUnexpected } from './apollo.js';
export type {
  Call,
  CallInput,
  CallName,
  CallOutput,
  Cell,
  GraphQLReply,
  GraphQLRequest,
  RawReply,
  RowChange,
  TableApi,
} from './calls.js';
export { routeCalls, serveCalls } from './calls.js';
export type { Context, Platform, Route, RouteOutline, Service, ServiceOutline } from './definition.js';
export { FLOW_COOKIE_PREFIX } from './definition.js';
export { defineService } from './define-service.js';
export type { RunningService, ServiceEndpoint } from './endpoint.js';
export { jsonOfLiteral, wrapNumber } from './exact-literals.js';
export { createHttpServer, drain, EXACT_NUMBERS, type HttpServer } from './http-server.js';
export { type Lifetime, newLifetime } from './lifetime.js';
export { type Monitoring, serveMonitoring } from './monitoring.js';
export { observeRequests } from './observe-requests.js';
export { containing, halPage, type Page, paging, wholePage } from './pages.js';
export type {
  ApprovedOperation,
  AuthorizationRequest,
  GrantedOperation,
  PublicClient,
  Usage,
} from './partner-calls.js';
export { remoteEndpoint } from './remote.js';
export { openReplicas, type Replicas } from './replicas.js';
export { inTenant, resolveProject } from './resolve-project.js';
export { DateTime, JsonValue } from './scalars.js';
export { FEDERATION_LINK } from './subgraph.js';
export { TeamReference } from './team-reference.js';
export { type WhenGone, whenGone } from './when-gone.js';
export { UserReference } from './user-reference.js';
export { dropPrototypes, fitNumbers } from './variables.js';
