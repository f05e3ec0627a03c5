import { type ClientCaller, hasEnvironmentAccess, refusal, requireEnvironmentAccess } from '@braid/access';
import type { RawReply, TableApi } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { GraphQLError, type OperationTypeNode } from 'graphql';
import type { Approve } from '../partners/approvals.js';
import type { Meter } from '../partners/meter.js';
import { type Plan, TABLES } from '../requests/plans.js';
import type { ClientRequest } from '../requests/read-request.js';
import { toRawReply, withoutHints } from '../requests/replies.js';
import type { Subgraphs } from '../supergraph/subgraphs.js';
import type { Supergraphs } from '../supergraph/supergraphs.js';
import type { TableApis } from './table-apis.js';

export interface Graph {
  approve: Approve;
  meter: Meter;
  planOf: (query: string) => Plan;
  subgraphs: Subgraphs;
  supergraphs: Supergraphs;
  tableApis: TableApis;
}

const NO_TABLES: TableApi = { version: '', sdl: null, isPublic: false };

export function operationTypeOf({ operations }: Plan, { operationName }: ClientRequest): OperationTypeNode {
  const [operation, ...others] = operationName
    ? operations.filter(({ name }) => name === operationName)
    : operations;
  if (operation && others.length === 0) return operation.type;
  const message = operationName
    ? `The document does not have one operation named "${operationName}".`
    : 'Send one operation, or choose one with operationName.';
  throw new GraphQLError(message, { extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } });
}

/** The caller's tables, if they may so much as ask about them. Policies decide the rest, in the subgraph. */
export async function tablesFor({ tableApis }: Graph, caller: ClientCaller): Promise<TableApi> {
  if (caller.kind === 'member') requireEnvironmentAccess(caller, caller.environment, 'read');
  if (caller.kind !== 'anonymous') return tableApis.cached(caller);
  const tables = await tableApis.cached(caller).catch((error: unknown) => {
    if (error instanceof BraidError && error.code === 'NOT_FOUND') return NO_TABLES;
    throw error;
  });
  if (!tables.isPublic) throw refusal(caller, '');
  return tables;
}

/** Every check of the gateway's is made before the paths part. The subgraphs make theirs on both. */
export async function execute(
  graph: Graph,
  caller: ClientCaller,
  plan: Plan,
  request: ClientRequest,
): Promise<RawReply> {
  if (plan.introspects && caller.kind !== 'admin' && caller.kind !== 'member')
    throw refusal(caller, 'Introspection is for members of the project.');
  if (!plan.needsTables) {
    const showsTables = plan.introspects && hasEnvironmentAccess(caller, caller.environment, 'read');
    const tables = showsTables ? await graph.tableApis.fresh(caller) : NO_TABLES;
    return forCaller(caller, await run(graph, caller, plan, request, tables));
  }

  const known = await tablesFor(graph, caller);
  const reply = await run(graph, caller, plan, request, known);
  if ('json' in reply) return reply;
  // Nothing has run. The operation may name a column that another gateway has only just added.
  const fresh = await graph.tableApis.fresh(caller);
  return forCaller(
    caller,
    fresh.version === known.version ? reply : await run(graph, caller, plan, request, fresh),
  );
}

async function run(
  { subgraphs, supergraphs }: Graph,
  caller: ClientCaller,
  { direct }: Plan,
  { whenGone, requestId, ...request }: ClientRequest,
  tables: TableApi,
): Promise<RawReply> {
  const context = { caller, tablesVersion: tables.version, whenGone, requestId };
  if (direct === TABLES && tables.sdl !== null) return subgraphs.fetchTables(context, request);
  if (direct && direct !== TABLES) return toRawReply(await subgraphs.fetch(direct, context, request));
  const supergraph = await supergraphs.withTables(tables);
  return toRawReply(await supergraph.execute(context, request));
}

function forCaller(caller: ClientCaller, reply: RawReply): RawReply {
  return 'json' in reply ? reply : { refused: withoutHints(caller, reply.refused) };
}
