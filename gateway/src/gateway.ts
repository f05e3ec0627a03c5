import type { PrincipalSigner } from '@braid/access';
import type { Database } from '@braid/database';
import type { Bus } from '@braid/events';
import {
  type AccessSignal,
  createHttpServer,
  type HttpServer,
  type Lifetime,
  routeCalls,
  serveCalls,
  type ServiceEndpoint,
  type ServiceOutline,
} from '@braid/service';
import type { Settings } from '@braid/settings';
import type { Logger } from 'pino';
import { createAuthenticator } from './authenticate.js';
import { serveGraphQL } from './graphql/route.js';
import { watchTableApis } from './graphql/table-apis.js';
import { serveHealth } from './health.js';
import { noteOrigins } from './identity/origin.js';
import { proxyRestRoutes } from './rest-proxy.js';
import { openSupergraphs } from './supergraph/supergraphs.js';

export interface GatewayParts {
  settings: Settings;
  log: Logger;
  adminKey: string;
  signer: PrincipalSigner;
  bus: Bus;
  database: Database;
  accessSignal: AccessSignal;
  services: (ServiceOutline & { endpoint: ServiceEndpoint })[];
  onStop: Lifetime['onStop'];
}

/** Returns the gateway's server, ready to listen. */
export async function startGateway(parts: GatewayParts): Promise<HttpServer> {
  const { log, signer, bus, services } = parts;
  const call = routeCalls(new Map(services.map(({ name, endpoint }) => [name, endpoint])));
  const authenticate = createAuthenticator(parts, call);
  const tableApis = await watchTableApis(bus, call);
  const supergraphs = await openSupergraphs(parts, call, tableApis.forgetAll);

  const server = createHttpServer(log);
  noteOrigins(server, parts.settings.BRAID_TRUSTED_PROXIES);
  serveHealth(server, services);
  serveCalls(server, signer, call);
  serveGraphQL(server, { authenticate, supergraphs, tableApis });
  proxyRestRoutes(server, parts, authenticate);
  return server;
}
