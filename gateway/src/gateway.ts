import type { PrincipalSigner } from '@braid/access';
import { type Call, routeCalls, serveCalls } from '@braid/calls';
import type { Database } from '@braid/database';
import type { Bus } from '@braid/events';
import {
  createHttpServer,
  type HttpServer,
  type Monitoring,
  observeRequests,
  serveMonitoring,
} from '@braid/http';
import type { AccessSignal, Lifetime, ServiceEndpoint, ServiceOutline } from '@braid/service';
import type { Settings } from '@braid/settings';
import type { Logger } from 'pino';
import { confineAppPages } from './app-pages.js';
import { createAuthenticator } from './authenticate.js';
import { serveConsole } from './console.js';
import { allowOrigins } from './cors.js';
import { describeGraph } from './graphql/describe-graph.js';
import { serveGraph } from './graphql/serve-graph.js';
import { serveHealth } from './health.js';
import { followAccessChanges } from './identity/access-changes.js';
import { noteOrigins } from './identity/origin.js';
import { serveOpenApi } from './openapi/route.js';
import { cacheApprovals } from './partners/approvals.js';
import { startMeter } from './partners/meter.js';
import { proxyRestRoutes } from './rest-proxy.js';

export interface GatewayParts {
  settings: Settings;
  log: Logger;
  adminKey: string;
  signer: PrincipalSigner;
  bus: Bus;
  database: Database;
  accessSignal: AccessSignal;
  monitoring: Monitoring;
  services: (ServiceOutline & { endpoint: ServiceEndpoint })[];
  onStop: Lifetime['onStop'];
}

/** Returns the gateway's server, ready to listen, and the way to ask it or any service a question. */
export async function startGateway(parts: GatewayParts): Promise<{ server: HttpServer; call: Call }> {
  const { log, signer, services } = parts;
  const answerers = new Map<string, { call: Call }>(services.map(({ name, endpoint }) => [name, endpoint]));
  const call = routeCalls(answerers);
  const changes = followAccessChanges(parts, call);
  const authenticate = createAuthenticator(parts, call, changes);
  const partners = { approve: cacheApprovals(call, changes), meter: startMeter(parts, call) };

  const server = createHttpServer(log);
  observeRequests(server, 'gateway', parts);
  noteOrigins(server, parts.settings.BRAID_TRUSTED_PROXIES);
  allowOrigins(server, parts.settings.BRAID_CORS_ORIGINS);
  confineAppPages(server);
  serveHealth(server, parts);
  serveMonitoring(server, parts);
  serveOpenApi(server, services);
  serveCalls(server, 'gateway', signer, call);
  const graph = await serveGraph(server, parts, call, authenticate, partners);
  answerers.set('gateway', { call: (caller) => describeGraph(graph, services, caller) });
  proxyRestRoutes(server, parts, authenticate, partners.meter);
  await serveConsole(server);
  return { server, call };
}
