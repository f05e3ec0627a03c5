import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { contentType, fileById, LibraryFile, type StoredFile, toFile } from '../tree/file.js';
import { checkName, checkPath, globMatcher, nameOf, parentOf } from '../tree/paths.js';
import { changeTree, inEitherPlace, libraryId, openTree, placeOf, type Tree } from '../tree/tree.js';

const instant = z.iso.datetime({ offset: true });
const shared = z
  .strictObject({
    filename: z.string(),
    directory: z.boolean(),
    contentType,
    remoteUrl: z.string().max(4096).nullable(),
    modifiedAt: instant,
    indexingErroredAt: instant.nullable(),
    indexingErrorMessage: z.string().max(10_000).nullable(),
    indexingStartedAt: instant.nullable(),
    indexedAt: instant.nullable(),
    size: z.int().min(0),
  })
  .partial();
const ofOneFile = shared.extend({ parentId: z.string().nullish(), remoteId: z.string().max(1024).nullish() });
type Changes = z.infer<typeof ofOneFile>;

const operation = z
  .object({
    op: z.literal('replace').default('replace').describe('Always `replace`.'),
    path: z.string().max(2048).describe('The property, such as `/filename`.'),
    value: z.unknown().optional(),
  })
  .describe("A JSON Patch operation on a file's metadata.");
const operations = z.array(inGraphQL(operation, { inputType: 'FileOperation' })).max(1000);

export const updateFile = useCase({
  description: "Changes a file's metadata. `/filename` renames it, and `/parentId` moves it.",
  allow: requireMember,
  input: z.object({ id: libraryId, fileId: id, operations }),
  output: LibraryFile,
  async run(context, input) {
    const tree = await openTree(context, { library: input.id }, 'write');
    const entries = input.operations.map(({ path, value }) => [path.slice(1), value]);
    const changes = parseInput(ofOneFile, Object.fromEntries(entries));
    return changeTree(context, tree, async (transaction) =>
      toFile(tree, await change(transaction, tree, input.fileId, changes)),
    );
  },
});

export const updateFiles = useCase({
  description:
    "Changes the metadata of many files. Each operation's path is a glob and then a property. All apply, or none.",
  allow: requireMember,
  input: z.object({ id: libraryId, operations }),
  output: z.void(),
  async run(context, input) {
    const tree = await openTree(context, { library: input.id }, 'write');
    const steps = input.operations.map(({ path, value }) => {
      if (nameOf(path) === 'indexed')
        throw new BraidError('VALIDATION_FAILED', 'Set "indexed" with files/_bulk-index.');
      return { glob: parentOf(path), changes: parseInput(shared, { [nameOf(path)]: value }) };
    });
    await changeTree(context, tree, async (transaction) => {
      for (const { glob, changes } of steps) {
        const ids = (await matching(transaction, tree, [glob])).map((file) => file.id);
        if ('filename' in changes || 'directory' in changes)
          for (const each of ids) await change(transaction, tree, each, changes);
        else await transaction.file.updateMany({ where: { id: { in: ids } }, data: changes });
      }
    });
  },
});

export async function matching(transaction: Transaction, tree: Tree, globs: string[]): Promise<StoredFile[]> {
  const matchers = globs.map(globMatcher);
  const files = await transaction.file.findMany({ where: { libraryId: tree.id } });
  return files.filter(({ path }) => matchers.some((isMatch) => isMatch(path)));
}

async function change(
  transaction: Transaction,
  tree: Tree,
  fileId: string,
  changes: Changes,
): Promise<StoredFile> {
  const file = await fileById(transaction, tree, fileId);
  const { id, directory, blob } = file;
  const changesKind = (changes.directory ?? directory) !== directory;
  if (changesKind && (blob?.size || (await transaction.file.count({ where: { parentId: id } })))) {
    throw new BraidError('CONFLICT', `${file.path} is not empty, so "directory" cannot change.`);
  }
  const path = await destinationOf(transaction, tree, file, changes);
  if (path !== file.path) await move(transaction, file, path);
  const kind = changesKind && {
    blobId: null,
    size: 0,
    contentType: directory ? 'application/octet-stream' : null,
  };
  return transaction.file.update({
    where: { id },
    data: { ...kind, ...changes, path, filename: nameOf(path) },
  });
}

async function destinationOf(
  transaction: Transaction,
  tree: Tree,
  file: StoredFile,
  changes: Changes,
): Promise<string> {
  const { parentId = file.parentId, filename = file.filename } = changes;
  const parent = parentId === null ? undefined : await fileById(transaction, tree, parentId);
  if (parent && !parent.directory)
    throw new BraidError('VALIDATION_FAILED', `parentId: ${parent.path} is not a folder`);
  if (parent && `${parent.path}/`.startsWith(`${file.path}/`)) {
    throw new BraidError('VALIDATION_FAILED', 'parentId: A folder cannot move into itself');
  }
  return checkPath(`${parent?.path ?? ''}/${checkName(filename)}`);
}

async function move(
  transaction: Transaction,
  { libraryId, path: from }: StoredFile,
  to: string,
): Promise<void> {
  if (await transaction.file.count({ where: { libraryId, path: to } }))
    throw new BraidError('CONFLICT', `There is already a ${to}.`);
  const [longest] = await transaction.$queryRaw<{ path: string }[]>`
    WITH moved AS (
      UPDATE "File" SET path = ${to} || substr(path, length(${from}::text) + 1)
      WHERE "libraryId" = ${libraryId}::uuid AND starts_with(path, ${`${from}/`}) RETURNING path)
    SELECT path FROM moved ORDER BY octet_length(path) DESC LIMIT 1`;
  if (longest) checkPath(longest.path);
}

export const deleteFile = useCase({
  description: 'Deletes a file, or a folder with all that it holds.',
  allow: requireMember,
  input: z.object({ ...inEitherPlace, fileId: id }),
  output: z.void(),
  async run(context, { fileId, ...place }) {
    const tree = await openTree(context, placeOf(place), 'write');
    await changeTree(context, tree, async (transaction) => {
      await transaction.file.delete({ where: { id: (await fileById(transaction, tree, fileId)).id } });
    });
  },
});
