import { createHash } from 'node:crypto';
import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import type { Caller } from '@braid/access';
import { toBraidError } from '@braid/errors';
import {
  apolloOptions,
  type Call,
  type GraphQLReply,
  type GraphQLRequest,
  type TableApi,
} from '@braid/service';
import { buildSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { GatewayParts } from '../gateway.js';
import type { SubgraphSdl } from './compose.js';
import { createComposer } from './composer.js';

/** Each takes 15 to 75 MB. */
const CACHED_SUPERGRAPHS = 12;
const TABLES = 'tables';

export interface RequestContext {
  caller: Caller;
  tablesVersion: string;
}

export type Supergraph = ApolloServer<RequestContext>;

export interface Supergraphs {
  /** The five services alone. */
  fixed: Supergraph;
  fixedRootFields: ReadonlySet<string>;
  /** Environments with the same tables share one. */
  withTables(tables: TableApi): Promise<Supergraph>;
}

export async function openSupergraphs(
  { log, services }: GatewayParts,
  call: Call,
  tablesMayHaveChanged: () => void,
): Promise<Supergraphs> {
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const compose = createComposer();
  const fixedSubgraphs = services.map(({ name, sdl }) => ({ name, sdl }));

  async function fetchFrom(
    name: string,
    context: RequestContext,
    request: GraphQLRequest,
  ): Promise<GraphQLReply> {
    const { caller, tablesVersion: version } = context;
    const service = services.find((each) => each.name === name);
    if (!service) return call(caller, 'environments.executeTables', { version, request });
    const reply = await service.endpoint.graphql(caller, request);
    // The event that says so may arrive after the client's next request.
    if (name === 'environments' && request.query?.startsWith('mutation')) tablesMayHaveChanged();
    return reply;
  }

  const dataSource = (name: string): GraphQLDataSource => ({
    process: ({ context, request: { query, variables, operationName } }) =>
      fetchFrom(name, context as RequestContext, { query, variables, operationName }).catch(
        (thrown: unknown) => {
          const { message, code, details } = toBraidError(thrown);
          if (code === 'INTERNAL_SERVER_ERROR') log.error({ err: thrown }, `The ${name} subgraph failed`);
          return { errors: [{ message, extensions: { ...details, code } }] };
        },
      ),
  });

  async function start(subgraphs: SubgraphSdl[]): Promise<{ server: Supergraph; supergraphSdl: string }> {
    const options = apolloOptions(log);
    const supergraphSdl = await compose(subgraphs);
    const gateway = new ApolloGateway({
      supergraphSdl,
      logger: options.logger,
      buildService: ({ name }) => dataSource(name),
    });
    const server = new ApolloServer<RequestContext>({ ...options, gateway, persistedQueries: false });
    await server.start();
    return { server, supergraphSdl };
  }

  // An evicted supergraph is not stopped: it holds no timer or socket, and requests in flight still use it.
  const cache = new LRUCache<string, Supergraph, string>({
    max: CACHED_SUPERGRAPHS,
    ignoreFetchAbort: true,
    fetchMethod: async (_hash, _stale, { context: sdl }) =>
      (await start([...fixedSubgraphs, { name: TABLES, sdl }])).server,
  });
  const hashes = new WeakMap<TableApi, string>();
  const { server: fixed, supergraphSdl } = await start(fixedSubgraphs);

  return {
    fixed,
    fixedRootFields: rootFieldsOf(supergraphSdl),
    async withTables(tables) {
      if (tables.sdl === null) return fixed;
      const hash = hashes.get(tables) ?? createHash('sha256').update(tables.sdl).digest('base64');
      hashes.set(tables, hash);
      return cache.forceFetch(hash, { context: tables.sdl });
    },
  };
}

function rootFieldsOf(supergraphSdl: string): Set<string> {
  const schema = buildSchema(supergraphSdl, { assumeValid: true });
  const roots = [schema.getQueryType(), schema.getMutationType()];
  return new Set(['__typename', ...roots.flatMap((root) => Object.keys(root?.getFields() ?? {}))]);
}
