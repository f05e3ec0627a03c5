import { prismaAdapter, repeat } from '@braid/database';
import { runJobs } from '@braid/jobs';
import { createOutbound } from '@braid/outbound';
import { createSandbox } from '@braid/sandbox';
import type { Platform } from '@braid/service';
import { startUploads } from '@braid/uploads';
import { Agent } from 'undici';
import { workOffBacklog } from './ai/embeddings/backlog.js';
import { indexFile } from './ai/indexing/index-file.js';
import { formMemories } from './ai/memories/form-memories.js';
import { type ModelWork, modelWorkTask } from './ai/models/work.js';
import type { Resources } from './context.js';
import { followDeletedHolders } from './core/ownership/hand-over.js';
import { indexTask } from './files/tree/index-queue.js';
import { PrismaClient } from './generated/client.js';
import { runAgent } from './hosting/agents/run-agent.js';
import { startDueAgents } from './hosting/triggers/triggers.js';
import { dispatch, dispatchTask } from './messages/dispatch.js';
import { removeExpired } from './retention.js';
import { createLocalModel } from './stores/local-model.js';
import { createViewCaches } from './stores/view-caches.js';
import { createWorkspacePools } from './stores/workspace-pools.js';

const FILES_AT_ONCE = 2;

/** Opens the service's stores, and starts its background work. */
export async function openApps(platform: Platform): Promise<Resources> {
  const { database, log, onStop } = platform;
  const stopping = new AbortController();
  const resources: Resources = {
    ...openStores(platform),
    stopping: stopping.signal,
    backlog: { wake: (projectId) => backlog.wake(projectId) },
  };
  const backlog = workOffBacklog(resources);
  onStop(backlog.stop);
  await startUploads(platform);
  await followDeletedHolders(resources);

  const think = (work: ModelWork): Promise<void> =>
    'runId' in work ? runAgent(resources, work.runId) : formMemories(resources, work.chatId);
  onStop(await runJobs(database, dispatchTask, (job) => dispatch(resources, job)));
  onStop(await runJobs(database, indexTask, (job) => indexFile(resources, job), FILES_AT_ONCE));
  onStop(await runJobs(database, modelWorkTask, think));
  onStop(repeat({ name: "Agents' schedules", intervalMs: 2000, log }, () => startDueAgents(resources)).stop);
  onStop(repeat({ name: 'Apps retention', intervalMs: 60_000, log }, () => removeExpired(resources)).stop);
  onStop(() => stopping.abort());
  return resources;
}

function openStores(platform: Platform): Omit<Resources, 'backlog' | 'stopping'> {
  const { database, settings, onStop } = platform;
  const prisma = new PrismaClient({
    adapter: prismaAdapter(database, 'apps'),
    // Changes to one library take turns, and should wait rather than fail.
    transactionOptions: { maxWait: 60_000, timeout: 120_000 },
  });
  onStop(() => prisma.$disconnect());
  const parts = {
    outbound: createOutbound({ allowPrivateNetwork: settings.BRAID_ALLOW_PRIVATE_NETWORK }),
    sandbox: createSandbox(),
    workspacePools: createWorkspacePools(platform),
    localModel: createLocalModel(platform),
  };
  for (const part of Object.values(parts)) onStop(() => part.close());
  const loopback = new Agent();
  onStop(() => loopback.destroy());
  return { ...platform, ...parts, prisma, loopback, caches: createViewCaches() };
}
