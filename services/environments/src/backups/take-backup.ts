import { createHash } from 'node:crypto';
import type { Resources } from '../context.js';
import type { Environment } from '../environments/find-environment.js';
import type { Backup } from '../generated/client.js';
import { notCopied } from '../images/load-image.js';
import { withImage } from '../images/take-image.js';
import { writeArchive } from './archive.js';

export const blobKeyOf = ({ id }: Pick<Backup, 'id'>): string => `backups/${id}.gz`;

/** The caller holds the environment's lock. `omissions` is empty, or a sentence on what the backup lacks. */
export async function takeBackup(
  resources: Resources,
  environment: Environment,
  { kind, label }: { kind: 'manual' | 'pre_merge' | 'pre_restore'; label?: string | null },
): Promise<{ backup: Backup; omissions: string }> {
  const { prisma, blobs } = resources;
  const { id: environmentId, projectId, name: environmentName } = environment;
  const { id } = await prisma.backup.create({
    data: { projectId, environmentId, environmentName, kind, label, status: 'running' },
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

/** The caller holds the environment's lock alone, so none of these is still being written. */
export async function discardUnfinishedBackups(resources: Resources, environmentId: string): Promise<void> {
  const unfinished = await resources.prisma.backup.findMany({ where: { environmentId, status: 'running' } });
  for (const { id } of unfinished) await discard(resources, id);
}

async function discard({ prisma, blobs }: Resources, id: string): Promise<void> {
  await blobs.remove(blobKeyOf({ id }));
  await prisma.backup.update({ where: { id }, data: { status: 'failed' } });
}
