import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { type AppsContext, type Resources, useCase } from '../../context.js';
import { storeContent } from '../tree/blobs.js';
import { contentType, fileAt, fileById, LibraryFile, refuseFolder, toFile, typeOf } from '../tree/file.js';
import { checkPath } from '../tree/paths.js';
import { ensureFolder, putFile } from '../tree/store.js';
import {
  changeTree,
  inEitherPlace,
  libraryId,
  openTree,
  type Place,
  placeOf,
  type Tree,
} from '../tree/tree.js';

export interface Written {
  file: LibraryFile;
  created: boolean;
}

export interface Source {
  bytes: AsyncIterable<Uint8Array> | Uint8Array;
  /** As the client labelled it, which may say nothing. */
  contentType?: string;
}

/** The bytes are stored before the tree is locked, so a slow upload holds up nobody. */
export async function saveFile(
  resources: Resources,
  tree: Tree,
  given: string,
  source: Source,
  expiresAt?: Date,
): Promise<Written> {
  const path = checkPath(given);
  const entry = {
    path,
    contentType: typeOf(path, source.contentType),
    blob: await storeContent(resources, source.bytes),
  };
  const { file, created } = await changeTree(resources, tree, (transaction) =>
    putFile(transaction, tree, entry, expiresAt),
  );
  return { file: toFile(tree, file), created };
}

/** `open` is called only once the caller may write. */
export async function writeStream(
  context: AppsContext,
  place: Place,
  target: { path: string } | { fileId: string },
  open: (save: (source: Source) => Promise<Written>) => Promise<Written>,
): Promise<Written> {
  const tree = await openTree(context, place, 'write');
  const path =
    'path' in target
      ? checkPath(target.path)
      : refuseFolder(await fileById(context.prisma, tree, target.fileId)).path;
  return open((source) => saveFile(context, tree, path, source));
}

const encoding = z.enum(['utf8', 'base64']);

export const writeFile = useCase({
  description: 'Writes a file from text or base64, and makes the folders above it.',
  allow: requireMember,
  input: z.strictObject({
    ...inEitherPlace,
    path: z.string(),
    // As bytes, since the parser refuses text with a NUL in it. A file may hold one.
    content: z.string().transform((text) => Buffer.from(text)),
    contentType: contentType.optional().describe("By default from the file's extension."),
    encoding: encoding.default('utf8'),
  }),
  output: z.object({ file: LibraryFile, created: z.boolean(), encoding }),
  async run(context, input) {
    const tree = await openTree(context, placeOf(input), 'write');
    const bytes = input.encoding === 'base64' ? fromBase64(input.content.toString()) : input.content;
    const written = await saveFile(context, tree, input.path, { bytes, contentType: input.contentType });
    return { ...written, encoding: input.encoding };
  },
});

/** Node's decoder skips what it cannot read, which would store a damaged file. */
function fromBase64(text: string): Buffer {
  const digits = text.replace(/\s/g, '').replace(/={1,2}$/, '');
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1)
    throw new BraidError('VALIDATION_FAILED', 'content: This is not base64');
  return Buffer.from(digits, 'base64');
}

export const createFolder = useCase({
  description: 'Makes a folder and those above it. One that exists is returned as it is.',
  allow: requireMember,
  input: z.strictObject({ id: libraryId, path: z.string() }),
  output: LibraryFile,
  async run(context, input) {
    const tree = await openTree(context, { library: input.id }, 'write');
    const path = checkPath(input.path);
    return changeTree(context, tree, async (transaction) => {
      await ensureFolder(transaction, tree, path);
      return toFile(tree, await fileAt(transaction, tree, path));
    });
  },
});
