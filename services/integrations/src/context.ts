import type { Outbound } from '@braid/outbound';
import type { Platform } from '@braid/service';
import { type Context, useCasesFor } from '@braid/use-cases';
import type { Connection, PrismaClient } from './generated/client.js';

export type Resources = Platform & {
  prisma: PrismaClient;
  outbound: Outbound;
  /** For addresses from the settings. They are the operator's, and so may be private. */
  gitOutbound: Outbound;
  /** The token refreshes under way in this process, by connection id. */
  refreshes: Map<string, Promise<Connection>>;
};
export type IntegrationsContext = Context<Resources>;

export const useCase = useCasesFor<Resources>();
