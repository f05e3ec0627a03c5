import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { type ClientCaller, requirePartner } from '@braid/access';
import type { GraphQLReply } from '@braid/calls';
import { BraidError, toBraidError } from '@braid/errors';
import type { HttpServer } from '@braid/http';
import { parseJson } from '@braid/json';
import {
  type ExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
  GraphQLSchema,
  OperationTypeNode,
  parse,
} from 'graphql';
import { CloseCode, type Context, type SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import type { Logger } from 'pino';
import { WebSocketServer } from 'ws';
import type { Authenticate } from '../authenticate.js';
import { MAX_OUTSIDER_BODY_BYTES } from '../requests/limits.js';
import { type ClientRequest, readRequest, withQuery } from '../requests/read-request.js';
import { formatError } from '../requests/replies.js';
import { exactMessages, ExactSocket } from './exact-socket.js';
import { execute, type Graph, operationTypeOf } from './execute.js';
import type { Subscribe } from './live-rows.js';
import { runApproved } from './run-approved.js';

const MAX_OPERATIONS_PER_SOCKET = 100;
const CREDENTIAL_CHECK_MS = 1000;
/** A browser cannot set headers on a WebSocket, so these may come as connection parameters. */
const PARAMETERS = new Set([
  'authorization',
  'x-admin-api-key',
  'x-api-key',
  'x-project-id',
  'x-tenant-id',
  'environment',
  'x-environment',
]);
/** graphql-ws wants a schema and a document, and only hands them back. */
const PLACEHOLDERS = { schema: new GraphQLSchema({}), document: parse('{ __typename }') };

type Connection = Context<Record<string, unknown> | undefined, Extra>;
type Started = GraphQLReply | AsyncIterableIterator<GraphQLReply>;

interface Parts {
  graph: Graph;
  authenticate: Authenticate;
  subscribe: Subscribe;
  log: Logger;
}

/** GraphQL over a WebSocket, with the graphql-ws protocol. */
export function serveWebSockets(server: HttpServer, { graph, authenticate, subscribe, log }: Parts): void {
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_OUTSIDER_BODY_BYTES,
    WebSocket: ExactSocket,
  });

  /** A credential that has ended closes the socket. The client may come back with a new one. */
  function callerOf({ extra: { request, socket } }: Connection): Promise<ClientCaller> {
    return authenticate(request.headers).catch((error: unknown) => {
      const isRefused = toBraidError(error).status < 500;
      socket.close(
        isRefused ? CloseCode.Forbidden : 1013,
        isRefused ? 'The credential is not valid' : 'Try again later',
      );
      throw error;
    });
  }

  async function start(
    connection: Connection,
    payload: SubscribePayload,
  ): Promise<Started | { refused: GraphQLFormattedError[] }> {
    if (Object.keys(connection.subscriptions).length > MAX_OPERATIONS_PER_SOCKET)
      throw new BraidError(
        'COMPLEXITY_LIMIT',
        `A socket has at most ${MAX_OPERATIONS_PER_SOCKET} open operations.`,
      );
    const sent = readRequest(payload);
    const caller = await callerOf(connection);
    if (caller.kind !== 'partner') return run(() => callerOf(connection), withQuery(sent));
    return runApproved(graph, caller, sent, ({ request }) =>
      // Each delivery needs the grant to stand as it did.
      run(async () => {
        const now = await graph.approve(requirePartner(await callerOf(connection)), sent);
        if (isDeepStrictEqual(now.request, request)) return now.caller;
        throw new BraidError('OPERATION_NOT_APPROVED', 'The grant has changed. Subscribe again.');
      }, request),
    );
  }

  async function run(
    currentCaller: () => Promise<ClientCaller>,
    request: ClientRequest,
  ): Promise<Started | { refused: GraphQLFormattedError[] }> {
    const plan = graph.planOf(request.query);
    if (operationTypeOf(plan, request) === OperationTypeNode.SUBSCRIPTION)
      return subscribe(currentCaller, request);
    const reply = await execute(graph, await currentCaller(), plan, request);
    return 'json' in reply ? (parseJson(reply.json) as GraphQLReply) : reply;
  }

  function errorOf(thrown: unknown): GraphQLFormattedError {
    if (thrown instanceof GraphQLError) return { ...thrown.toJSON(), extensions: thrown.extensions };
    const error = toBraidError(thrown);
    if (error.code === 'INTERNAL_SERVER_ERROR')
      log.error({ err: thrown }, 'An operation on a WebSocket failed');
    return formatError(error);
  }

  const protocol = useServer(
    {
      ...exactMessages,
      async onConnect(connection) {
        const { connectionParams: params = {}, extra } = connection;
        const given = { ...params, ...(typeof params.headers === 'object' ? params.headers : {}) };
        for (const [name, value] of Object.entries(given))
          if (PARAMETERS.has(name.toLowerCase()) && typeof value === 'string')
            extra.request.headers[name.toLowerCase()] = value;
        const check = (): Promise<boolean> => callerOf(connection).then(Boolean, () => false);
        const timer = setInterval(() => void check(), CREDENTIAL_CHECK_MS).unref();
        extra.socket.once('close', () => clearInterval(timer));
        return check();
      },
      async onSubscribe(connection, _id, payload) {
        const started = await start(connection, payload).catch((error: unknown) => ({
          refused: [errorOf(error)],
        }));
        if (!('refused' in started)) return { ...PLACEHOLDERS, rootValue: started };
        return started.refused.map(({ message, extensions }) => new GraphQLError(message, { extensions }));
      },
      execute: ({ rootValue }) => rootValue as ExecutionResult,
      // The errors are formatted already.
      onNext: (_connection, _id, _payload, _args, result) => result,
    },
    sockets,
  );

  server.server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    if (request.headers.upgrade?.toLowerCase() !== 'websocket' || request.url?.split('?')[0] !== '/graphql')
      return declineUpgrade(server.server, request, socket, head);
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request));
  });
  server.addHook('preClose', async () => {
    const stragglers = setTimeout(() => sockets.clients.forEach((client) => client.terminate()), 1000);
    await protocol.dispose();
    clearTimeout(stragglers);
  });
}

/** Some HTTP clients offer an upgrade to HTTP/2 with every request. Node then takes it for no request at all. */
function declineUpgrade(
  server: Server,
  { method = '', url = '', rawHeaders }: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  const lines = rawHeaders.flatMap((name, index) =>
    index % 2 === 0 && name.toLowerCase() !== 'upgrade' ? `${name}: ${rawHeaders[index + 1] ?? ''}\r\n` : [],
  );
  socket.unshift(
    Buffer.concat([Buffer.from(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1'), head]),
  );
  server.emit('connection', socket);
}
