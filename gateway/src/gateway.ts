import { type Call, routeCalls, serveCalls } from '@braid/calls';
import { createHttpServer, type HttpServer, observeRequests, serveMonitoring } from '@braid/http';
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
import type { GatewayParts } from './parts.js';
import { proxyRestRoutes } from './rest-proxy.js';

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
