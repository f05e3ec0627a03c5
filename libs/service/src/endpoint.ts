import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Caller } from '@braid/access';
import type { Call, GraphQLReply, GraphQLRequest } from '@braid/calls';
import type { HttpServer } from '@braid/http';
import type { WhenGone } from '@braid/use-cases';

/** A service as the gateway reaches it: in this process, or over HTTP. */
export interface ServiceEndpoint {
  graphql(caller: Caller, request: GraphQLRequest, whenGone?: WhenGone): Promise<GraphQLReply>;
  call: Call;
  /** Streams a REST request, which already carries the signed principal, to the service, and its reply back. */
  forward(request: IncomingMessage, response: ServerResponse): Promise<void>;
  isReady(): Promise<boolean>;
}

export interface RunningService extends ServiceEndpoint {
  /** Listens on a port only when the service has a process of its own. */
  server: HttpServer;
}
