import { randomBytes } from 'node:crypto';
import pg from 'pg';
import type { Resources } from '../context.js';
import { EMPTY_SCHEMA } from '../tracking/tracked-schema.js';
import type { Storage } from './sessions.js';

/** The caller holds the lock of the environment `madeFor`. Otherwise the storage counts as garbage at once. */
export async function createStorage({ prisma, vault }: Resources, madeFor: string): Promise<Storage> {
  // Roles belong to the whole server, which other installations may share.
  const name = `env_${randomBytes(10).toString('hex')}`;
  const password = randomBytes(24).toString('hex');
  const storage = { name, sealedPassword: vault.seal(password) };
  // Braid owns the schema, so the role can neither open it to others nor drop it.
  const statements = [
    `CREATE ROLE ${name} LOGIN PASSWORD ${pg.escapeLiteral(password)}`,
    `GRANT ${name} TO CURRENT_USER`,
    `CREATE SCHEMA ${name}`,
    `GRANT USAGE, CREATE ON SCHEMA ${name} TO ${name}`,
  ];
  await prisma.$transaction([
    ...statements.map((sql) => prisma.$executeRawUnsafe(sql)),
    prisma.storage.create({ data: { ...storage, madeFor, schema: JSON.stringify(EMPTY_SCHEMA) } }),
  ]);
  return storage;
}

export async function dropStorage({ prisma, database }: Resources, name: string): Promise<void> {
  await database.pool.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = $1', [
    name,
  ]);
  const { rowCount } = await database.pool.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
  if (rowCount === 1)
    await database.pool.query(`DROP SCHEMA ${name} CASCADE; DROP OWNED BY ${name}; DROP ROLE ${name}`);
  await prisma.storage.deleteMany({ where: { name } });
}
