export { ACCESS_CHANNEL, type AccessSignal, createAccessSignal } from './access-signal.js';
export { defineService } from './define-service.js';
export type { Platform, Service, ServiceOutline } from './definition.js';
export type { RunningService, ServiceEndpoint } from './endpoint.js';
export { type Lifetime, newLifetime } from './lifetime.js';
export { remoteEndpoint } from './remote.js';
export { openReplicas, type Replicas } from './replicas.js';
export { inTenant, resolveProject } from './resolve-project.js';
