import type { PrismaClient } from '../generated/client.js';

const RETENTION_MS = 30 * 86_400_000;

/** Failures are kept until their webhook is deleted. */
export async function removeOldDeliveries(prisma: PrismaClient): Promise<undefined> {
  const cutoff = new Date(Date.now() - RETENTION_MS);
  await prisma.delivery.deleteMany({ where: { status: 'succeeded', createdAt: { lt: cutoff } } });
}
