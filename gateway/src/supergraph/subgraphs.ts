import type { Caller } from '@braid/access';
import type { Call, GraphQLReply, GraphQLRequest, RawReply } from '@braid/calls';
import { toBraidError } from '@braid/errors';
import { parseJson } from '@braid/json';
import { inSpan, latency } from '@braid/telemetry';
import type { WhenGone } from '@braid/use-cases';
import type { GatewayParts } from '../parts.js';
import { formatError } from '../requests/replies.js';

export interface RequestContext {
  caller: Caller;
  tablesVersion: string;
  whenGone?: WhenGone;
  requestId?: string;
}

const durations = latency('braid_subgraph_duration_seconds', 'Time for a subgraph to answer.', ['subgraph']);

async function observed<Reply>(subgraph: string, fetch: () => Promise<Reply>): Promise<Reply> {
  const start = performance.now();
  try {
    return await inSpan(`subgraph ${subgraph}`, { kind: 'client' }, fetch);
  } finally {
    durations.observe({ subgraph }, (performance.now() - start) / 1000);
  }
}

const identified = (request: GraphQLRequest, { requestId }: RequestContext): GraphQLRequest => ({
  ...request,
  extensions: { requestId },
});

/** How both paths reach a subgraph. One that cannot be reached is an error in the reply. */
export interface Subgraphs {
  fetch(name: string, context: RequestContext, request: GraphQLRequest): Promise<GraphQLReply>;
  fetchTables(context: RequestContext, request: GraphQLRequest): Promise<RawReply>;
}

export function connectSubgraphs(
  { log, services }: GatewayParts,
  call: Call,
  tablesMayHaveChanged: () => void,
): Subgraphs {
  function failure(name: string, thrown: unknown, { requestId }: RequestContext): GraphQLReply {
    const error = toBraidError(thrown);
    if (error.code === 'INTERNAL_SERVER_ERROR')
      log.error({ err: thrown, requestId }, `The ${name} subgraph failed`);
    return { errors: [formatError(error)], data: null };
  }

  const fetchTables: Subgraphs['fetchTables'] = (context, request) =>
    observed('tables', () =>
      call(context.caller, 'environments.executeTables', {
        version: context.tablesVersion,
        request: identified(request, context),
      }),
    ).catch((thrown: unknown) => ({ json: JSON.stringify(failure('tables', thrown, context)) }));

  return {
    fetchTables,
    async fetch(name, context, request) {
      const service = services.find((each) => each.name === name);
      if (!service) {
        const reply = await fetchTables(context, request);
        return 'json' in reply ? (parseJson(reply.json) as GraphQLReply) : { errors: reply.refused };
      }
      const reply = await observed(name, () =>
        service.endpoint.graphql(context.caller, identified(request, context), context.whenGone),
      ).catch((thrown: unknown) => failure(name, thrown, context));
      // The event that says so may arrive after the client's next request.
      if (name === 'environments' && request.query?.includes('mutation')) tablesMayHaveChanged();
      return reply;
    },
  };
}
