import { requireMember } from '@braid/access';
import { createKeyedLimiter } from '@braid/database';
import { BraidError, causeOf, parseInput } from '@braid/errors';
import { applyPatch, type Operation } from 'rfc6902';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { readContent, storeContent } from '../tree/blobs.js';
import { fileAt, LibraryFile, refuseFolder, toFile } from '../tree/file.js';
import { putFile } from '../tree/store.js';
import { changeTree, inEitherPlace, openTree, placeOf } from '../tree/tree.js';

export const MAX_TEXT_MB = 16;

const text = z.string();
const textPatch = z.discriminatedUnion('operation', [
  z.strictObject({
    operation: z.literal('replace'),
    search: text.min(1),
    replacement: text,
    replaceAll: z.boolean().default(false),
  }),
  z.strictObject({ operation: z.enum(['append', 'prepend']), text }),
  z.strictObject({ operation: z.literal('insert'), text, insertAt: z.int().min(0) }),
]);
const jsonOperations = z
  .array(z.looseObject({ op: z.enum(['add', 'remove', 'replace', 'move', 'test']) }))
  .max(1000);

const refuse = (message: string): BraidError => new BraidError('VALIDATION_FAILED', message);

export function decodeText(bytes: Buffer, path: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw refuse(`${path} is not UTF-8 text.`);
  }
}

function applyText(content: string, patch: z.infer<typeof textPatch>): string {
  if (patch.operation === 'replace') {
    const parts = content.split(patch.search);
    if (parts.length === 1) throw refuse('search: The file does not contain this text');
    if (!patch.replaceAll) return content.replace(patch.search, () => patch.replacement);
    if (parts.length * patch.replacement.length > MAX_TEXT_MB * 1024 * 1024) {
      throw new BraidError('PAYLOAD_TOO_LARGE', `The file would grow past ${MAX_TEXT_MB} MB.`);
    }
    return parts.join(patch.replacement);
  }
  const at = 'insertAt' in patch ? patch.insertAt : { append: content.length, prepend: 0 }[patch.operation];
  if (at > content.length) throw refuse(`insertAt: The file has only ${content.length} characters`);
  if (/[\udc00-\udfff]/.test(content.charAt(at)))
    throw refuse('insertAt: This position is inside a character');
  return content.slice(0, at) + patch.text + content.slice(at);
}

function applyJson(content: string, operations: Operation[]): string {
  try {
    const document: unknown = JSON.parse(content);
    const failure = applyPatch(document, operations).find(Boolean);
    if (failure) throw failure;
    return `${JSON.stringify(document, null, 2)}\n`;
  } catch (error) {
    throw refuse(`The JSON Patch does not apply: ${causeOf(error).split('\n')[0] ?? ''}`);
  }
}

/** One of the four text patches, or for a JSON file a list of JSON Patch operations. */
function editOf(input: unknown): (content: string) => string {
  if (Array.isArray(input)) {
    const operations = parseInput(jsonOperations, input) as unknown as Operation[];
    return (content) => applyJson(content, operations);
  }
  const patch = parseInput(textPatch, input);
  return (content) => applyText(content, patch);
}

/** Saves the retries that patches of one file in this process would otherwise cause each other. */
const withFileQueue = createKeyedLimiter();

export const patchBody = z.union([textPatch, jsonOperations]);

export const patchText = useCase({
  description:
    'Edits a text file in place. If another write comes between, the patch is applied to that one.',
  allow: requireMember,
  input: z.object({
    ...inEitherPlace,
    path: z.string(),
    // `editOf` checks it, since a union's errors would not name the field at fault.
    patch: z
      .unknown()
      .describe('Such as `{ operation: "append", text: "..." }`, or a JSON Patch for a JSON file.'),
  }),
  output: LibraryFile,
  async run(context, { path, patch, ...place }) {
    const tree = await openTree(context, placeOf(place), 'write');
    const edit = editOf(patch);
    return withFileQueue(`${tree.id}/${path}`, async () => {
      for (;;) {
        const read = refuseFolder(await fileAt(context.prisma, tree, path));
        const content = decodeText(await readContent(context, read.blob, read.path, MAX_TEXT_MB), read.path);
        // A byte-order mark stays first.
        const mark = content.startsWith('\ufeff') ? '\ufeff' : '';
        const blob = await storeContent(context, Buffer.from(mark + edit(content.slice(mark.length))));
        const saved = await changeTree(context, tree, async (transaction) => {
          const now = await fileAt(transaction, tree, path);
          return now.blobId === read.blobId && !now.directory && putFile(transaction, tree, { ...now, blob });
        });
        if (saved) return toFile(tree, saved.file);
      }
    });
  },
});
