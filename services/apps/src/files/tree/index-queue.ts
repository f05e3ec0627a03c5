import { enqueue, type Task } from '@braid/jobs';
import type { Transaction } from '../../context.js';
import { IndexStatus, type StoredFile } from './file.js';
import { canIndex, type Named } from './formats.js';
import type { Tree } from './tree.js';

export const indexTask: Task<{ fileId: string }> = { name: 'apps.index' };

export const NOT_INDEXED: IndexStatus = {
  indexed: false,
  indexedAt: null,
  indexingStartedAt: null,
  indexingErroredAt: null,
  indexingErrorMessage: null,
};

/** For a file with new content. An app's files are not searched, and count as indexed at once. */
export function indexingOf({ embedded }: Tree, file: Named): IndexStatus {
  if (embedded) return { ...NOT_INDEXED, indexed: true, indexedAt: new Date() };
  return { ...NOT_INDEXED, indexingStartedAt: canIndex(file) ? new Date() : null };
}

/** Drops the files' passages, and queues those whose `indexingStartedAt` is set. */
export async function queueIndexing(transaction: Transaction, files: StoredFile[]): Promise<void> {
  await transaction.$executeRaw`DELETE FROM "Passage" WHERE "fileId" = ANY (${files.map(({ id }) => id)}::uuid[])`;
  const started = files.filter(({ indexingStartedAt }) => indexingStartedAt);
  await enqueue(
    transaction,
    indexTask,
    started.map(({ id }) => ({ fileId: id })),
  );
}
