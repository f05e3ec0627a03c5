import { ADMIN_USER, DEFAULT_PROJECT } from '@braid/access';
import type { PrismaClient } from '../../generated/client.js';

/** Makes what a first start needs. Safe to run again, and from several processes at once. */
export async function seed(prisma: PrismaClient): Promise<void> {
  await prisma.user.createMany({
    data: { ...ADMIN_USER, displayName: 'Administrator', role: 'admin' },
    skipDuplicates: true,
  });
  await prisma.project.createMany({ data: { slug: DEFAULT_PROJECT, name: 'Default' }, skipDuplicates: true });
}
