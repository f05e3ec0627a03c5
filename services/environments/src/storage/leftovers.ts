import type { Resources } from '../context.js';
import { dropStorage } from './provision.js';
import { resumeWrites } from './suspend-writes.js';

/** Lets the environment take writes again, and drops the storages that it does not use. The caller holds its lock. */
export async function clearLeftovers(resources: Resources, id: string): Promise<void> {
  await resumeWrites(resources, id);
  const garbage = await resources.prisma.storage.findMany({
    where: { madeFor: id, environment: null },
    select: { name: true },
  });
  for (const { name } of garbage) await dropStorage(resources, name);
}
