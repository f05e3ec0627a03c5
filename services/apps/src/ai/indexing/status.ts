import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { matching } from '../../files/contents/update-files.js';
import { fileById, LibraryFile, type StoredFile, toFile } from '../../files/tree/file.js';
import { canIndex } from '../../files/tree/formats.js';
import { indexingOf, NOT_INDEXED, queueIndexing } from '../../files/tree/index-queue.js';
import { changeTree, libraryId, openTree, type Tree } from '../../files/tree/tree.js';

/** A file that is marked as indexed and is not yet, is queued, so that the mark comes true. */
async function mark(
  transaction: Transaction,
  tree: Tree,
  files: StoredFile[],
  indexed: boolean,
): Promise<void> {
  for (const file of files) {
    if (indexed && file.indexed) continue;
    const data = indexed ? { ...indexingOf(tree, file), indexed, indexedAt: new Date() } : NOT_INDEXED;
    await queueIndexing(transaction, [await transaction.file.update({ where: { id: file.id }, data })]);
  }
}

/** A folder stands for the files in it. */
async function filesOf(transaction: Transaction, tree: Tree, fileId: string): Promise<StoredFile[]> {
  const file = await fileById(transaction, tree, fileId);
  if (!file.directory) return [file];
  const files = await transaction.file.findMany({ where: { libraryId: tree.id, directory: false } });
  return files.filter(({ path }) => path.startsWith(`${file.path}/`));
}

const oneFile = z.strictObject({
  id: libraryId,
  fileId: id.describe('A folder stands for the files in it.'),
});

export const setIndexed = useCase({
  description: 'Has a file indexed for search, or drops its passages.',
  allow: requireMember,
  input: oneFile.extend({ indexed: z.boolean() }),
  output: LibraryFile,
  async run(context, { id: library, fileId, indexed }) {
    const tree = await openTree(context, { library }, 'write');
    return changeTree(context, tree, async (transaction) => {
      await mark(transaction, tree, await filesOf(transaction, tree, fileId), indexed);
      return toFile(tree, await fileById(transaction, tree, fileId));
    });
  },
});

export const setIndexedByGlob = useCase({
  description: 'Has many files indexed for search, or drops their passages.',
  allow: requireMember,
  input: z.strictObject({
    id: libraryId,
    files: z.array(z.string().max(2048)).max(1000).describe('Globs, such as `reports/**`.'),
    value: z.boolean().describe('Whether they are to be indexed.'),
  }),
  output: z.int(),
  async run(context, { id: library, files: globs, value }) {
    const tree = await openTree(context, { library }, 'write');
    return changeTree(context, tree, async (transaction) => {
      const files = (await matching(transaction, tree, globs)).filter(({ directory }) => !directory);
      await mark(transaction, tree, files, value);
      return files.length;
    });
  },
});

export const retryIndexing = useCase({
  description: 'Indexes a file again, as after a failure.',
  allow: requireMember,
  input: oneFile,
  output: z.object({ file: LibraryFile, indexingStartedAt: z.date() }),
  async run(context, { id: library, fileId }) {
    const tree = await openTree(context, { library }, 'write');
    const indexingStartedAt = new Date();
    return changeTree(context, tree, async (transaction) => {
      const ids = (await filesOf(transaction, tree, fileId)).filter(canIndex).map((file) => file.id);
      if (tree.embedded || ids.length === 0) {
        throw new BraidError(
          'VALIDATION_FAILED',
          "Only a library's text, Markdown, HTML, CSV, PDF and Word files are indexed.",
        );
      }
      const data = { ...NOT_INDEXED, indexingStartedAt };
      await queueIndexing(
        transaction,
        await transaction.file.updateManyAndReturn({ where: { id: { in: ids } }, data }),
      );
      return { file: toFile(tree, await fileById(transaction, tree, fileId)), indexingStartedAt };
    });
  },
});
