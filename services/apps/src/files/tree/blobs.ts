import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { BraidError } from '@braid/errors';
import { MAX_UPLOAD_BYTES } from '@braid/uploads';
import type { Resources } from '../../context.js';
import type { Content } from '../../stores/records.js';

const WRITE_GRACE_MS = 86_400_000;
const ATTACH_GRACE_MS = 5 * 60_000;
const SWEEP_BATCH = 500;

export const keyOf = (id: string): string => `files/${id.slice(0, 2)}/${id}`;

/** The row comes first, so that what a crash leaves in the store is swept too. */
export async function storeContent(
  { prisma, blobs }: Resources,
  source: AsyncIterable<Uint8Array> | Uint8Array,
): Promise<NonNullable<Content>> {
  const id = randomUUID();
  const keepFor = (ms: number): Date => new Date(Date.now() + ms);
  let size = 0;
  async function* counted(): AsyncIterable<Uint8Array> {
    for await (const bytes of source instanceof Uint8Array ? [source] : source) {
      if ((size += bytes.length) > MAX_UPLOAD_BYTES)
        throw new BraidError('PAYLOAD_TOO_LARGE', 'A file may take 4 GB.');
      yield bytes;
    }
  }

  await prisma.blob.create({ data: { id, keepUntil: keepFor(WRITE_GRACE_MS) } });
  await blobs.write(keyOf(id), counted()).catch((cause: unknown) => {
    const isCut =
      (cause as NodeJS.ErrnoException).code === 'ECONNRESET' && (cause as Error).message === 'aborted';
    throw isCut ? new BraidError('BAD_REQUEST', 'The upload was cut off.', {}, { cause }) : cause;
  });
  return prisma.blob.update({ where: { id }, data: { size, keepUntil: keepFor(ATTACH_GRACE_MS) } });
}

export async function readContent(
  { blobs }: Resources,
  content: Content,
  name: string,
  maxMb: number,
): Promise<Buffer> {
  if (!content) return Buffer.alloc(0);
  if (content.size > maxMb * 1024 * 1024)
    throw new BraidError('PAYLOAD_TOO_LARGE', `${name} is over ${maxMb} MB, the limit here.`);
  return buffer(await blobs.read(keyOf(content.id)));
}

/** The foreign keys keep a blob that has just come back into use from being deleted. */
export async function removeUnusedBlobs({ prisma, blobs }: Resources): Promise<'more' | undefined> {
  return prisma.$transaction(async (transaction) => {
    const unused = await transaction.$queryRaw<{ id: string }[]>`
      DELETE FROM "Blob" WHERE id IN (
        SELECT id FROM "Blob" blob WHERE "keepUntil" < now()
          AND NOT EXISTS (SELECT FROM "File" WHERE "blobId" = blob.id)
          AND NOT EXISTS (SELECT FROM "SnapshotFile" WHERE "blobId" = blob.id)
        LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED)
      RETURNING id`;
    for (const { id } of unused) await blobs.remove(keyOf(id));
    return unused.length === SWEEP_BATCH ? 'more' : undefined;
  });
}
