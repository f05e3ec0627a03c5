import { randomUUID } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Storage } from '@braid/user-sql';
import type { Resources } from '../context.js';
import type { Prisma } from '../generated/client.js';
import type { TrackedSchema } from '../schema/tracking/tracked-schema.js';
import { createStorage, dropStorage } from '../storage/provision.js';
import { type Environment, withStorage } from './environment.js';
import { withLocks } from './locks.js';
import { saveSchema } from './refresh-schema.js';

interface NewEnvironment {
  projectId: string;
  name: string;
  parentId: string;
  branchMode: 'FULL' | 'SYSTEM';
  fill: (storage: Storage) => Promise<TrackedSchema>;
  /** Runs in the transaction that makes the environment active. */
  announce?: (transaction: Prisma.TransactionClient, environment: Environment) => Promise<void>;
}

/** The environment shows as `branching` while it is filled. If that fails, nothing of it is left. */
export function createEnvironment(
  resources: Resources,
  { fill, announce, ...fields }: NewEnvironment,
): Promise<Environment> {
  const { prisma } = resources;
  const id = randomUUID();
  return withLocks(resources, [{ environmentId: id }], async () => {
    const storage = await createStorage(resources, id);
    try {
      const { count } = await prisma.environment.createMany({
        data: { ...fields, id, status: 'branching', branchedAt: new Date(), storageName: storage.name },
        skipDuplicates: true,
      });
      if (count === 0) throw new BraidError('CONFLICT', `There is already an environment "${fields.name}".`);

      const schemaJson = JSON.stringify(await fill(storage));
      return await prisma.$transaction(async (transaction) => {
        const active = await transaction.environment.update({
          where: { id },
          data: { status: 'active' },
          include: withStorage,
        });
        await saveSchema(transaction, active, storage.name, schemaJson);
        await announce?.(transaction, active);
        return active;
      });
    } catch (error) {
      await prisma.environment.deleteMany({ where: { id } });
      await dropStorage(resources, storage.name);
      throw error;
    }
  });
}
