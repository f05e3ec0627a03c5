import type { Outbound } from '@braid/outbound';
import type { Sandbox } from '@braid/sandbox';
import type { Platform } from '@braid/service';
import { type Context, useCasesFor } from '@braid/use-cases';
import type { Dispatcher } from 'undici';
import type { Prisma, PrismaClient } from './generated/client.js';
import type { LocalModel } from './stores/local-model.js';
import type { ViewCaches } from './stores/view-caches.js';
import type { WorkspacePools } from './stores/workspace-pools.js';

/** The passages that wait to be embedded. */
export interface Backlog {
  /** Call it when a project has new passages, or may have another model. */
  wake(projectId: string): void;
}

export interface Resources extends Platform {
  prisma: PrismaClient;
  outbound: Outbound;
  /** Connections to the gateway. */
  loopback: Dispatcher;
  sandbox: Sandbox;
  workspacePools: WorkspacePools;
  caches: ViewCaches;
  localModel: LocalModel;
  backlog: Backlog;
  /** Aborts when Braid stops, for background work that would hold that up. */
  stopping: AbortSignal;
}

export type AppsContext = Context<Resources>;
export type Transaction = Prisma.TransactionClient;

export const useCase = useCasesFor<Resources>();
