import type { ClientCaller } from '@braid/access';
import type { RawReply } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { EXACT_NUMBERS, type HttpServer, whenGone } from '@braid/http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { OperationTypeNode } from 'graphql';
import type { Authenticate } from '../authenticate.js';
import { MAX_OUTSIDER_BODY_BYTES } from '../requests/limits.js';
import { type ClientRequest, paramsOfUrl, readRequest, withQuery } from '../requests/read-request.js';
import { requestErrorsOf } from '../requests/replies.js';
import { execute, type Graph, operationTypeOf } from './execute.js';
import { sendGraphiQL } from './graphiql.js';
import { retryAfterOf } from './retry-after.js';
import { runApproved } from './run-approved.js';

const PATH_HEADER = 'x-braid-path';
const GRAPHQL_RESPONSE = 'application/graphql-response+json';
const CALLER = 'graphqlCaller';

/** GraphQL over HTTP. */
export function serveGraphQL(server: HttpServer, graph: Graph, authenticate: Authenticate): void {
  server.decorateRequest(CALLER, null);
  server.get('/graphiql', (_request, reply) => sendGraphiQL(reply));
  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    config: EXACT_NUMBERS,
    // Before the body is read, so that a stranger cannot make Braid parse a large one.
    async onRequest(request) {
      const caller = await authenticate(request.headers);
      request.setDecorator(CALLER, caller);
      if (request.method === 'POST' && caller.kind !== 'admin' && caller.kind !== 'member')
        limitBody(request);
    },
    async handler(request, reply) {
      const { method, headers, url } = request;
      if (method === 'GET' && url === '/graphql' && headers.accept?.includes('text/html'))
        return reply.redirect('/graphiql');
      const answer = await respond(graph, request, reply).catch((error: unknown) => ({
        refused: requestErrorsOf(error),
      }));
      // A client that knows only application/json takes any status but 200 for a fault of the network.
      const isModern = headers.accept?.includes(GRAPHQL_RESPONSE);
      reply.header(
        'content-type',
        isModern ? `${GRAPHQL_RESPONSE}; charset=utf-8` : 'application/json; charset=utf-8',
      );
      if (method === 'GET') reply.header('cache-control', 'no-store');
      if ('json' in answer) {
        const retryAfter = retryAfterOf(answer.json);
        if (retryAfter) reply.header('retry-after', retryAfter);
        return reply.send(answer.json);
      }
      const asksForQuery = answer.refused[0]?.extensions?.code === 'PERSISTED_QUERY_NOT_FOUND';
      return reply
        .status(isModern && !asksForQuery ? 400 : 200)
        .send(JSON.stringify({ errors: answer.refused }));
    },
  });
}

function limitBody({ headers, raw }: FastifyRequest): void {
  const tooLarge = (): BraidError =>
    new BraidError('PAYLOAD_TOO_LARGE', 'The body is too large. The limit is 1 MB.');
  if (Number(headers['content-length']) > MAX_OUTSIDER_BODY_BYTES) throw tooLarge();
  if (!headers['transfer-encoding']) return;
  let received = 0;
  // Paused, so that counting takes nothing from the parser, which resumes it.
  raw.pause().on('data', (chunk: Buffer | string) => {
    const wasWithin = received <= MAX_OUTSIDER_BODY_BYTES;
    received += Buffer.byteLength(chunk);
    if (wasWithin && received > MAX_OUTSIDER_BODY_BYTES)
      raw.emit('error', Object.assign(new Error(tooLarge().message), { statusCode: 413 }));
  });
}

async function respond(graph: Graph, http: FastifyRequest, reply: FastifyReply): Promise<RawReply> {
  const caller = http.getDecorator<ClientCaller>(CALLER);
  const sent = readRequest(
    http.method === 'POST' ? http.body : paramsOfUrl(http.query as Record<string, unknown>),
  );
  return caller.kind === 'partner'
    ? runApproved(graph, caller, sent, (approved) => run(graph, approved.caller, approved.request, reply))
    : run(graph, caller, withQuery(sent), reply);
}

function run(
  graph: Graph,
  caller: ClientCaller,
  request: ClientRequest,
  reply: FastifyReply,
): Promise<RawReply> {
  const { method, headers } = reply.request;
  const found = graph.planOf(request.query);
  const plan = headers[PATH_HEADER] === 'planned' ? { ...found, direct: undefined } : found;
  const type = operationTypeOf(plan, request);
  if (type === OperationTypeNode.SUBSCRIPTION)
    throw new BraidError(
      'BAD_REQUEST',
      'Subscriptions need a WebSocket to /graphql, with the graphql-ws protocol.',
    );
  if (type === OperationTypeNode.MUTATION && method !== 'POST') {
    reply.header('allow', 'POST');
    throw new BraidError('METHOD_NOT_ALLOWED', 'Send a mutation with POST.');
  }
  reply.header(PATH_HEADER, plan.direct ? 'direct' : 'planned');
  return execute(graph, caller, plan, {
    ...request,
    whenGone: whenGone(reply.raw),
    requestId: reply.request.id,
  });
}
