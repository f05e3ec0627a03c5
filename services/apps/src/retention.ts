import type { Resources } from './context.js';
import { daysAgo } from './core/days-ago.js';
import { removeUnusedBlobs } from './files/tree/blobs.js';
import { dropOrphanedWorkspaces } from './hosting/workspaces/delete-workspace.js';

const LOG_DAYS = 7;
const MESSAGE_DAYS = 90;
const RUN_DAYS = 90;
const USAGE_DAYS = 400;

export async function removeExpired(resources: Resources): Promise<'more' | undefined> {
  const { prisma } = resources;
  await prisma.file.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await prisma.appLog.deleteMany({ where: { createdAt: { lt: daysAgo(LOG_DAYS) } } });
  await prisma.appMessage.deleteMany({ where: { createdAt: { lt: daysAgo(MESSAGE_DAYS) } } });
  await prisma.agentRun.deleteMany({ where: { finishedAt: { lt: daysAgo(RUN_DAYS) } } });
  await prisma.modelUse.deleteMany({ where: { createdAt: { lt: daysAgo(USAGE_DAYS) } } });
  await dropOrphanedWorkspaces(resources);
  return removeUnusedBlobs(resources);
}
