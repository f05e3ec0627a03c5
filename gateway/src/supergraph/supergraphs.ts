import { createHash } from 'node:crypto';
import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import type { GraphQLReply, TableApi } from '@braid/calls';
import { withDoubles } from '@braid/json';
import { apolloOptions, dropPrototypes } from '@braid/subgraph';
import { printSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { GatewayParts } from '../parts.js';
import { TABLES } from '../requests/plans.js';
import type { ClientRequest } from '../requests/read-request.js';
import type { SubgraphSdl } from './compose.js';
import { createComposer } from './composer.js';
import { restoreExactNumbers, withExactInput } from './exact-numbers.js';
import type { RequestContext, Subgraphs } from './subgraphs.js';

/** Each takes 15 to 75 MB. */
const CACHED_SUPERGRAPHS = 12;

interface Execution extends RequestContext {
  /** The tables' replies that hold exact numbers. */
  exactData: unknown[];
}

export interface Supergraph {
  execute(context: RequestContext, request: ClientRequest): Promise<GraphQLReply>;
  /** As clients see it. */
  sdl(): string;
}

export interface Supergraphs {
  /** Environments with the same tables share one. */
  withTables(tables: TableApi): Promise<Supergraph>;
}

export async function openSupergraphs(
  { log, services }: GatewayParts,
  subgraphs: Subgraphs,
): Promise<Supergraphs> {
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const compose = createComposer();
  const fixedSubgraphs = services.map(({ name, sdl }) => ({ name, sdl }));

  const dataSource = (name: string): GraphQLDataSource => ({
    async process({ context, request: { query, variables, operationName } }) {
      const execution = context as Execution;
      const reply = await subgraphs.fetch(name, execution, { query, variables, operationName });
      // Only tables have both exact numbers and Float fields, where the executor would refuse one.
      const plain = name === TABLES ? withDoubles(reply) : reply;
      if (plain !== reply) execution.exactData.push(reply.data);
      return plain;
    },
  });

  async function start(sdls: SubgraphSdl[]): Promise<Supergraph> {
    const options = apolloOptions(log);
    const supergraphSdl = await compose(sdls);
    const gateway = new ApolloGateway({
      supergraphSdl,
      logger: options.logger,
      buildService: ({ name }) => dataSource(name),
    });
    const server = new ApolloServer<Execution>({ ...options, gateway, persistedQueries: false });
    await server.start();
    return {
      sdl: () => (gateway.schema ? printSchema(gateway.schema) : ''),
      async execute(context, request) {
        if (sdls !== fixedSubgraphs) dropPrototypes(request.variables);
        const contextValue: Execution = { ...context, exactData: [] };
        const exact = gateway.schema ? withExactInput(gateway.schema, request) : request;
        const { body } = await server.executeOperation(exact, { contextValue });
        const reply = body.kind === 'single' ? body.singleResult : body.initialResult;
        for (const data of contextValue.exactData) restoreExactNumbers(reply.data, data);
        return reply;
      },
    };
  }

  // An evicted supergraph is not stopped: it holds no timer or socket, and requests in flight still use it.
  const cache = new LRUCache<string, Supergraph, string>({
    max: CACHED_SUPERGRAPHS,
    ignoreFetchAbort: true,
    fetchMethod: (_hash, _stale, { context: sdl }) => start([...fixedSubgraphs, { name: TABLES, sdl }]),
  });
  const hashes = new WeakMap<TableApi, string>();
  const fixed = await start(fixedSubgraphs);

  return {
    async withTables(tables) {
      if (tables.sdl === null) return fixed;
      const hash = hashes.get(tables) ?? createHash('sha256').update(tables.sdl).digest('base64');
      hashes.set(tables, hash);
      return cache.forceFetch(hash, { context: tables.sdl });
    },
  };
}
