import type { Context } from '@braid/use-cases';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ZodType } from 'zod';

/** The gateway passes only cookies with this prefix on to a service. They tie a redirect flow to a browser. */
export const FLOW_COOKIE_PREFIX = 'braid_flow_';

export interface RouteOutline {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';
  url: string;
  /** For the ways in, such as login: it needs no credential, ignores any that is sent, and takes only a small body. */
  entrance?: boolean;
  /** An entrance of OAuth's or SAML's. It takes a form from any origin, and is given the Authorization header. */
  protocol?: boolean;
  /** For what a person opens. A stale credential counts as none, and it takes forms from Braid's own pages. */
  page?: boolean;
  /** The body is left unread, whatever its type and size, for the route to stream from `request.raw`. */
  rawBody?: boolean;
  /** A number in the JSON body that a double would change is an `ExactNumber`. */
  exactNumbers?: boolean;

  // The rest is for `/openapi.json`.
  summary?: string;
  description?: string;
  path?: ZodType;
  query?: ZodType;
  body?: ZodType;
  /** By status: the schema of a JSON body, the media type of another, or null for none. A page's is HTML by default. */
  replies?: Partial<Record<number | '2XX', ZodType | string | null>>;
}

export type RouteReply = FastifyReply;
export type RouteRequest = FastifyRequest<{ Params: Record<string, string> }>;

/** `route` makes one from a use case. Byte streams, redirects and protocols write their own. */
export interface Route<Resources> extends RouteOutline {
  /** Returns the reply's body. */
  handle(context: Context<Resources>, request: RouteRequest, reply: FastifyReply): Promise<unknown>;
}
