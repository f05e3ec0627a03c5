import type { PrincipalSigner } from '@braid/access';
import type { BlobStore } from '@braid/blobs';
import type { Call, CallInput, CallName, CallOutput } from '@braid/calls';
import type { Database } from '@braid/database';
import type { Bus } from '@braid/events';
import type { Monitoring, Route, RouteOutline } from '@braid/http';
import type { JobSchema } from '@braid/jobs';
import type { ServiceName, Settings } from '@braid/settings';
import type { SubgraphParts } from '@braid/subgraph';
import type { Context } from '@braid/use-cases';
import type { Vault } from '@braid/vault';
import type { Logger } from 'pino';
import type { AccessSignal } from './access-signal.js';
import type { RunningService } from './endpoint.js';
import type { Lifetime } from './lifetime.js';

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

export interface ServiceDefinition<Resources> extends SubgraphParts<Resources> {
  /** Also the name of the service's PostgreSQL schema. */
  name: ServiceName;
  migrations: URL;
  /** The `queueSchema` of each of its tasks that has one. */
  queueSchemas?: JobSchema[];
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
  /** The `queueSchema` of each of its tasks that has one. */
  queueSchemas?: JobSchema[];
  outline(): ServiceOutline;
  start(platform: Platform): Promise<RunningService>;
}
