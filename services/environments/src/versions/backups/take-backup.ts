import { createHash, randomUUID } from 'node:crypto';
import type { Resources } from '../../context.js';
import { withImage } from '../../core/environment-image.js';
import type { Environment } from '../../core/environment.js';
import { withLocks } from '../../core/locks.js';
import type { Backup } from '../../generated/client.js';
import { writeArchive } from '../../storage/images/archive.js';
import { notCopied } from '../../storage/images/load-image.js';

export const blobKeyOf = ({ id }: Pick<Backup, 'id'>): string => `backups/${id}.gz`;

interface NewBackup {
  kind: 'manual' | 'pre_merge' | 'pre_restore';
  label?: string | null;
}

interface TakenBackup {
  backup: Backup;
  /** Empty, or a sentence on what the backup lacks. */
  omissions: string;
}

const lockOf = (id: string): { name: string } => ({ name: `backup ${id}` });

/** The caller holds the environment's lock. */
export function takeBackup(
  resources: Resources,
  environment: Environment,
  backup: NewBackup,
): Promise<TakenBackup> {
  const id = randomUUID();
  return withLocks(resources, [lockOf(id)], () => write(resources, environment, { ...backup, id }));
}

async function write(
  resources: Resources,
  environment: Environment,
  { id, kind, label }: NewBackup & { id: string },
): Promise<TakenBackup> {
  const { prisma, blobs } = resources;
  const { id: environmentId, projectId, name: environmentName } = environment;
  await prisma.backup.create({
    data: { id, projectId, environmentId, environmentName, kind, label, status: 'running' },
  });

  const hash = createHash('sha256');
  let sizeBytes = 0;
  async function* measured(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      sizeBytes += chunk.length;
      yield chunk;
    }
  }

  try {
    const omissions = await withImage(
      resources,
      environment,
      { rows: true, binary: false },
      async (image) => {
        await blobs.write(blobKeyOf({ id }), measured(writeArchive(image)));
        return notCopied(image.lineage);
      },
    );
    const data = { status: 'completed', checksum: hash.digest('hex'), sizeBytes };
    return { backup: await prisma.backup.update({ where: { id }, data }), omissions };
  } catch (error) {
    await discard(resources, id);
    throw error;
  }
}

/** Throws ENVIRONMENT_LOCKED if a process is still writing it. */
export function discardIfAbandoned(resources: Resources, id: string): Promise<void> {
  return withLocks(resources, [lockOf(id)], async () => {
    if (await resources.prisma.backup.count({ where: { id, status: 'running' } }))
      await discard(resources, id);
  });
}

async function discard({ prisma, blobs }: Resources, id: string): Promise<void> {
  await blobs.remove(blobKeyOf({ id }));
  await prisma.backup.update({ where: { id }, data: { status: 'failed' } });
}
