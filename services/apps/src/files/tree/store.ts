import { randomUUID } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Transaction } from '../../context.js';
import type { Entry } from '../../stores/records.js';
import type { StoredFile } from './file.js';
import { indexingOf, queueIndexing } from './index-queue.js';
import { nameOf, parentOf } from './paths.js';
import type { Tree } from './tree.js';

// These run inside `changeTree`.

const columnsOf = (
  tree: Tree,
  path: string,
): Pick<StoredFile, 'libraryId' | 'path' | 'filename' | 'ownerId'> => ({
  libraryId: tree.id,
  path,
  filename: nameOf(path),
  ownerId: tree.username,
});

/** Makes the folder and those above it as needed. Returns its id, which is null for the root. */
export async function ensureFolder(
  transaction: Transaction,
  tree: Tree,
  path: string,
): Promise<string | null> {
  if (path === '') return null;
  const known = await transaction.file.findUnique({
    where: { libraryId_path: { libraryId: tree.id, path } },
  });
  if (known && !known.directory)
    throw new BraidError('CONFLICT', `${path} is a file, and cannot hold others.`);
  if (known) return known.id;
  const parentId = await ensureFolder(transaction, tree, parentOf(path));
  return (await transaction.file.create({ data: { ...columnsOf(tree, path), parentId, directory: true } }))
    .id;
}

export async function putFile(
  transaction: Transaction,
  tree: Tree,
  { path, contentType, blob }: Omit<Entry, 'directory'>,
  expiresAt?: Date,
): Promise<{ file: StoredFile; created: boolean }> {
  const known = await transaction.file.findUnique({
    where: { libraryId_path: { libraryId: tree.id, path } },
  });
  if (known?.directory) throw new BraidError('CONFLICT', `${path} is a folder.`);
  const data = {
    contentType,
    blobId: blob?.id ?? null,
    size: blob?.size ?? 0,
    modifiedAt: new Date(),
    expiresAt,
    ...indexingOf(tree, { path, contentType }),
  };
  const file = known
    ? await transaction.file.update({ where: { id: known.id }, data })
    : await transaction.file.create({
        data: {
          ...data,
          ...columnsOf(tree, path),
          parentId: await ensureFolder(transaction, tree, parentOf(path)),
        },
      });
  await queueIndexing(transaction, [file]);
  return { file, created: !known };
}

/** Makes the tree hold exactly the entries. A file that is already as it should be keeps its id. */
export async function replaceFiles(transaction: Transaction, tree: Tree, entries: Entry[]): Promise<void> {
  const wanted = new Map(entries.map((entry) => [entry.path, entry]));
  const present = await transaction.file.findMany({ where: { libraryId: tree.id } });
  const isRight = ({ path, directory, blobId, contentType }: StoredFile): boolean => {
    const entry = wanted.get(path);
    return (
      entry?.directory === directory &&
      (entry.blob?.id ?? null) === blobId &&
      entry.contentType === contentType
    );
  };
  const wrong = present.filter((file) => !isRight(file)).map(({ id }) => id);
  await transaction.$executeRaw`DELETE FROM "File" WHERE id = ANY (${wrong}::uuid[])`;

  const ids = new Map(present.filter(isRight).map(({ path, id }) => [path, id]));
  // A folder sorts before what it holds.
  const missing = entries.filter(({ path }) => !ids.has(path)).sort((a, b) => a.path.length - b.path.length);
  for (const { path } of missing) ids.set(path, randomUUID());
  const data = missing.map(({ path, directory, contentType, blob }) => ({
    ...columnsOf(tree, path),
    id: ids.get(path),
    parentId: ids.get(parentOf(path)),
    directory,
    ...(!directory && {
      contentType,
      blobId: blob?.id,
      size: blob?.size ?? 0,
      ...indexingOf(tree, { path, contentType }),
    }),
  }));
  await queueIndexing(transaction, await transaction.file.createManyAndReturn({ data }));
}

export async function copyFiles(transaction: Transaction, fromLibraryId: string, to: Tree): Promise<void> {
  const files = await transaction.file.findMany({
    where: { libraryId: fromLibraryId },
    include: { blob: true },
  });
  await replaceFiles(transaction, to, files);
}
