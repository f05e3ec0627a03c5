import { causeOf } from '@braid/errors';
import { createWorkerClient } from '@braid/workers';
import type { Resources } from '../../context.js';
import { readContent } from '../../files/tree/blobs.js';
import type { FileWithContent, IndexStatus } from '../../files/tree/file.js';
import { formatOf } from '../../files/tree/formats.js';
import { NOT_INDEXED } from '../../files/tree/index-queue.js';
import { type Document, extractPassages } from './extract.js';

const MAX_FILE_MB = 50;
/** Plain text of this size takes less time to split than a thread takes to start. */
const INLINE_BYTES = 64 * 1024;
const EXTRACT_MS = 120_000;

/** Turns a file into passages. The backlog then embeds them, and marks the file as indexed. */
export async function indexFile(resources: Resources, { fileId }: { fileId: string }): Promise<void> {
  const { prisma, backlog } = resources;
  const queued = { id: fileId, indexingStartedAt: { not: null } };
  const file = await prisma.file.findFirst({ where: queued, include: { blob: true, library: true } });
  if (!file) return;

  let passages: string[] = [];
  let ending: Partial<IndexStatus> = {};
  try {
    passages = await read(resources, file);
    if (passages.length === 0) ending = { ...NOT_INDEXED, indexed: true, indexedAt: new Date() };
  } catch (error) {
    ending = {
      ...NOT_INDEXED,
      indexingErroredAt: new Date(),
      indexingErrorMessage: causeOf(error).replaceAll('\0', '').slice(0, 1000),
    };
  }

  const { projectId, id: scopeId } = file.library;
  await prisma.$transaction(async (transaction) => {
    // A file that has changed meanwhile has a job of its own.
    const where = { ...queued, blobId: file.blobId };
    if (
      (await transaction.file.updateMany({ where, data: { ...ending, updatedAt: file.updatedAt } })).count ===
      0
    )
      return;
    await transaction.passage.deleteMany({ where: { fileId } });
    await transaction.passage.createMany({
      data: passages.map((text, position) => ({ projectId, scopeId, fileId, position, text })),
    });
  });
  if (passages.length > 0) backlog.wake(projectId);
}

async function read(resources: Resources, file: FileWithContent): Promise<string[]> {
  const { filename: name, contentType, blob } = file;
  const format = formatOf(file);
  if (!format) throw new Error('Only text, Markdown, HTML, CSV, PDF and Word files are indexed.');
  const document: Document = {
    name,
    format,
    contentType,
    bytes: await readContent(resources, blob, name, MAX_FILE_MB),
  };
  if ((format === 'text' || format === 'csv') && document.bytes.length <= INLINE_BYTES)
    return extractPassages(document);

  // A damaged or hostile document can take all the time and memory that it is given.
  const worker = createWorkerClient<Document, string[] | string>(
    new URL('./extract.worker.ts', import.meta.url),
    {
      resourceLimits: { maxOldGenerationSizeMb: 512 },
    },
  );
  const deadline = setTimeout(() => void worker.stop(new Error('it took too long.')), EXTRACT_MS);
  try {
    const result = await worker.request(document);
    if (typeof result === 'string') throw new Error(result);
    return result;
  } catch (cause) {
    throw new Error(`${name} could not be read: ${causeOf(cause)}`, { cause });
  } finally {
    clearTimeout(deadline);
    await worker.stop();
  }
}
