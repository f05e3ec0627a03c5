import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { type Audience, type Caller, PRINCIPAL_HEADER, type PrincipalSigner } from '@braid/access';
import type { CallName, CallOutput, GraphQLReply, GraphQLRequest } from '@braid/calls';
import { BraidError, isErrorCode } from '@braid/errors';
import { whenGone } from '@braid/http';
import { parseJson, stringifyJson } from '@braid/json';
import { currentTraceparent } from '@braid/telemetry';
import type { Dispatcher } from 'undici';
import type { ServiceEndpoint } from './endpoint.js';
import type { Replicas } from './replicas.js';

const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'expect',
  'te',
  'trailer',
]);

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.has(name)));
}

/** A service, or the gateway, in other processes. */
export function remoteEndpoint(name: string, replicas: Replicas, signer: PrincipalSigner): ServiceEndpoint {
  const unreachable = (cause: unknown): never => {
    throw new BraidError('UNAVAILABLE', `The ${name} service cannot be reached.`, {}, { cause });
  };

  async function post(
    caller: Caller,
    audience: Audience,
    path: string,
    payload: unknown,
    { signal, requestId }: { signal?: AbortSignal; requestId?: string },
  ): Promise<unknown> {
    const headers = {
      'content-type': 'application/json',
      [PRINCIPAL_HEADER]: await signer.sign(caller, audience),
      'x-request-id': requestId,
      traceparent: currentTraceparent(),
    };
    const reply = await replicas
      .send((pool) => pool.request({ method: 'POST', path, headers, body: stringifyJson(payload), signal }))
      .catch(unreachable);
    const body = await reply.body.text().then(parseJson).catch(unreachable);
    if (reply.statusCode === 200) return body;
    const { code, message = '', details } = body as Partial<BraidError>;
    const cause = `The ${name} service knows it as request ${String(reply.headers['x-request-id'])}.`;
    if (isErrorCode(code)) throw new BraidError(code, message, details, { cause });
    throw new BraidError('UNAVAILABLE', `The ${name} service answered ${reply.statusCode}.`);
  }

  return {
    graphql: async (caller, request, gone) =>
      (await post(caller, `${name} requests`, '/graphql', request, {
        signal: gone?.(),
        requestId: request.extensions?.requestId,
      })) as GraphQLReply,

    async call<Name extends CallName>(caller: Caller, callName: Name, input: unknown) {
      const path = `/internal/calls/${encodeURIComponent(callName)}`;
      // The calls that carry a client's operation.
      const requestId = (input as { request?: GraphQLRequest }).request?.extensions?.requestId;
      const reply = await post(caller, `${name} calls`, path, input, { requestId });
      return (reply as { output: CallOutput<Name> }).output;
    },

    async forward(request, response) {
      const { method, url: path = '/', headers } = request;
      const hasBody = 'transfer-encoding' in headers || Number(headers['content-length']) > 0;
      const upstream = { method: method as Dispatcher.HttpMethod, path, headers: endToEnd(headers) };
      // undici destroys a stream that it could not send, and the next process must still be able to read it.
      const unread = { [Symbol.asyncIterator]: () => request[Symbol.asyncIterator]() } as Readable;
      const options = { ...upstream, body: hasBody ? unread : null, signal: whenGone(response)() };
      await replicas
        .send((pool) =>
          pool.stream(options, (reply) => response.writeHead(reply.statusCode, endToEnd(reply.headers))),
        )
        .catch(unreachable);
    },

    isReady: () => replicas.isAnyReady(),
  };
}
