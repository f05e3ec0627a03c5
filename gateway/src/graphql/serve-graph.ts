import type { Call } from '@braid/calls';
import type { HttpServer } from '@braid/http';
import type { Authenticate } from '../authenticate.js';
import type { GatewayParts } from '../parts.js';
import { createPlanner } from '../requests/plans.js';
import { connectSubgraphs } from '../supergraph/subgraphs.js';
import { openSupergraphs } from '../supergraph/supergraphs.js';
import type { Graph } from './execute.js';
import { followRows } from './live-rows.js';
import { serveGraphQL } from './route.js';
import { watchTableApis } from './table-apis.js';
import { serveWebSockets } from './websocket.js';

export async function serveGraph(
  server: HttpServer,
  parts: GatewayParts,
  call: Call,
  authenticate: Authenticate,
  partners: Pick<Graph, 'approve' | 'meter'>,
): Promise<Graph> {
  const tableApis = await watchTableApis(parts.bus, call);
  const subgraphs = connectSubgraphs(parts, call, tableApis.forgetAll);
  const supergraphs = await openSupergraphs(parts, subgraphs);
  const graph = { planOf: createPlanner(parts.services), subgraphs, supergraphs, tableApis, ...partners };
  serveGraphQL(server, graph, authenticate);
  serveWebSockets(server, {
    graph,
    authenticate,
    subscribe: await followRows(parts, call, graph),
    log: parts.log,
  });
  return graph;
}
