import type { PrincipalSigner } from '@braid/access';
import type { Database } from '@braid/database';
import type { Bus } from '@braid/events';
import type { Monitoring } from '@braid/http';
import type { AccessSignal, Lifetime, ServiceEndpoint, ServiceOutline } from '@braid/service';
import type { Settings } from '@braid/settings';
import type { Logger } from 'pino';

export interface GatewayParts {
  settings: Settings;
  log: Logger;
  adminKey: string;
  signer: PrincipalSigner;
  bus: Bus;
  database: Database;
  accessSignal: AccessSignal;
  monitoring: Monitoring;
  services: (ServiceOutline & { endpoint: ServiceEndpoint })[];
  onStop: Lifetime['onStop'];
}
