import type { Readable } from 'node:stream';
import { prismaAdapter } from '@braid/database';
import { type Access, type Storage, withSession } from '@braid/user-sql';
import type pg from 'pg';
import { PrismaClient } from '../../generated/client.js';
import { readCatalog } from '../../schema/catalog/read-catalog.js';
import { track } from '../../schema/tracking/track.js';
import { EMPTY_SCHEMA, type TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { syncCaptureTriggers } from '../capture-triggers.js';
import { readArchive, writeArchive } from './archive.js';
import { loadImage, notCopied } from './load-image.js';
import { withImageOf } from './take-image.js';

/**
 * For a backup of the whole installation: any storage, an app's workspace too, as it was in an exported snapshot.
 * Returns a sentence on what could not be carried, or nothing.
 */
export function saveStorage(
  access: Access,
  storage: Storage,
  snapshot: string,
  write: (archive: AsyncIterable<Buffer>) => Promise<void>,
): Promise<string> {
  async function readSchema(client: pg.Client): Promise<TrackedSchema> {
    const { rows } = await access.database.pool.query<{ schema: TrackedSchema }>(
      'SELECT schema::json FROM environments."Storage" WHERE name = $1',
      [storage.name],
    );
    return track(rows[0]?.schema ?? EMPTY_SCHEMA, await readCatalog(client, storage.name));
  }
  const source = { storage, name: storage.name, readSchema };
  return withImageOf(access, source, { rows: true, binary: false, snapshot }, async (image) => {
    await write(writeArchive(image));
    return notCopied(image.lineage).trim();
  });
}

/** Fills an empty storage. If it is an environment's, that gets its tracked schema and its row triggers back. */
export async function loadStorage(access: Access, storage: Storage, archive: Readable): Promise<void> {
  const schema = await loadImage(access, storage, await readArchive(archive));
  const prisma = new PrismaClient({ adapter: prismaAdapter(access.database, 'environments') });
  try {
    const environment = await prisma.environment.findUnique({ where: { storageName: storage.name } });
    if (!environment) return;
    await prisma.storage.update({ where: { name: storage.name }, data: { schema: JSON.stringify(schema) } });
    await withSession(access, storage, (client) =>
      syncCaptureTriggers({ prisma }, client, environment.id, schema),
    );
  } finally {
    await prisma.$disconnect();
  }
}
