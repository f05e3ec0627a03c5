import { dropRole, planStorage, type Storage } from '@braid/user-sql';
import type { Resources } from '../context.js';
import { EMPTY_SCHEMA } from '../schema/tracking/tracked-schema.js';

/** The caller holds the lock of the environment `madeFor`. Otherwise the storage counts as garbage at once. */
export async function createStorage({ prisma, vault }: Resources, madeFor: string): Promise<Storage> {
  const { storage, statements } = planStorage({ vault }, 'env');
  await prisma.$transaction([
    ...statements.map((sql) => prisma.$executeRawUnsafe(sql)),
    prisma.storage.create({ data: { ...storage, madeFor, schema: JSON.stringify(EMPTY_SCHEMA) } }),
  ]);
  return storage;
}

export async function dropStorage({ prisma, database }: Resources, name: string): Promise<void> {
  await dropRole({ database }, name);
  await prisma.storage.deleteMany({ where: { name } });
}
