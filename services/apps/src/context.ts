import type { Outbound } from '@braid/outbound';
import type { Sandbox } from '@braid/sandbox';
import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';
import type { Dispatcher } from 'undici';
import type { Backlog } from './embeddings/backlog.js';
import type { LocalModel } from './embeddings/local-model.js';
import type { Prisma, PrismaClient } from './generated/client.js';
import type { ViewCaches } from './views/caches.js';
import type { WorkspacePools } from './workspaces/pools.js';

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
