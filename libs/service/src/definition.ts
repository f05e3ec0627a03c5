import type { Caller, PrincipalSigner } from '@braid/access';
import type { BlobStore } from '@braid/blobs';
import type { Database } from '@braid/database';
import type { Bus } from '@braid/events';
import type { ServiceName, Settings } from '@braid/settings';
import type { Vault } from '@braid/vault';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import type { NonEmptyArray } from 'type-graphql';
import type { ZodType } from 'zod';
import type { AccessSignal } from './access-signal.js';
import type { Call, CallInput, CallName, CallOutput } from './calls.js';
import type { RunningService } from './endpoint.js';
import type { Lifetime } from './lifetime.js';
import type { Monitoring } from './monitoring.js';
import type { WhenGone } from './when-gone.js';

/** What every service is given, whichever way Braid runs. */
export interface Platform {
  settings: Settings;
  log: Logger;
  database: Database;
  bus: Bus;
  blobs: BlobStore;
  vault: Vault;
  signer: PrincipalSigner;
  accessSignal: AccessSignal;
  call: Call;
  /** For a REST request on a caller's behalf. Undefined until the gateway listens. */
  gatewayUrl: () => Promise<string | undefined>;
  monitoring: Monitoring;
  onStop: Lifetime['onStop'];
}

/** The first argument of every use case: the service's resources, and who is calling. */
export type Context<Resources> = Resources & { caller: Caller; whenGone?: WhenGone };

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
  /** For `/openapi.json`: the schema by which the use case checks the body. */
  body?: ZodType;
  /** The same for the parameters in the URL. */
  query?: ZodType;
}

export interface Route<Resources> extends RouteOutline {
  /** Returns the reply's body. */
  handle(
    context: Context<Resources>,
    request: FastifyRequest<{ Params: Record<string, string> }>,
    reply: FastifyReply,
  ): Promise<unknown>;
}

/** Finds entities by id, in any order, and leaves out those that the caller may not see. */
export type EntityLoader<Resources> = (
  context: Context<Resources>,
  ids: string[],
) => Promise<{ id: string }[]>;

export interface ServiceDefinition<Resources> {
  /** Also the name of the service's PostgreSQL schema. */
  name: ServiceName;
  migrations: URL;
  resolvers: NonEmptyArray<new () => object>;
  entities?: Record<string, EntityLoader<Resources>>;
  routes?: Route<Resources>[];
  calls?: {
    [Name in CallName]?: (context: Context<Resources>, input: CallInput<Name>) => Promise<CallOutput<Name>>;
  };
  /** Opens stores and starts background work, after the migrations and before the first request. */
  open(platform: Platform): Promise<Resources> | Resources;
}

/** What the gateway needs to know of a service. */
export interface ServiceOutline {
  name: ServiceName;
  sdl: string;
  routes: RouteOutline[];
}

export interface Service {
  name: ServiceName;
  migrations: URL;
  outline(): ServiceOutline;
  start(platform: Platform): Promise<RunningService>;
}
