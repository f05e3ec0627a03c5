import { createHash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Storage } from '@braid/user-sql';
import type { Resources } from '../../context.js';
import type { Backup } from '../../generated/client.js';
import type { Lineage, TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { readArchive } from '../../storage/images/archive.js';
import type { Image } from '../../storage/images/image.js';
import { loadImage } from '../../storage/images/load-image.js';
import { blobKeyOf } from './take-backup.js';

export async function requireIntact({ blobs }: Resources, backup: Backup): Promise<void> {
  const hash = createHash('sha256');
  for await (const chunk of await blobs.read(blobKeyOf(backup))) hash.update(chunk as Buffer);
  if (hash.digest('hex') === backup.checksum) return;
  throw new BraidError(
    'CONFLICT',
    `Backup ${backup.id} is damaged: its checksum does not match. Nothing was changed.`,
  );
}

export function readLineage(resources: Resources, backup: Backup): Promise<Lineage> {
  return withArchive(resources, backup, ({ lineage }) => Promise.resolve(lineage));
}

export function loadBackup(resources: Resources, backup: Backup, storage: Storage): Promise<TrackedSchema> {
  return withArchive(resources, backup, (image) => loadImage(resources, storage, image));
}

async function withArchive<Result>(
  { blobs }: Resources,
  backup: Backup,
  work: (image: Image) => Promise<Result>,
): Promise<Result> {
  const archive = await blobs.read(blobKeyOf(backup));
  try {
    return await work(await readArchive(archive));
  } finally {
    archive.destroy();
  }
}
