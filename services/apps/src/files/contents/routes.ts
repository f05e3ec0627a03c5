import { BraidError } from '@braid/errors';
import { halPages, route } from '@braid/http';
import { itemsOf, presenter } from '@braid/use-cases';
import { z } from 'zod';
import { LibraryFile } from '../tree/file.js';
import { patchBody, patchText } from './patch-text.js';
import { getFile, listFiles } from './read-files.js';
import { searchFiles } from './search-files.js';
import { deleteFile, updateFile, updateFiles } from './update-files.js';
import { addUploadToLibrary } from './upload-file.js';
import { createFolder, writeFile } from './write-file.js';

/** `sort` comes as JSON, or as `sort[0][colId]=size&sort[0][sort]=DESC`. */
function searchOf(query: unknown): object {
  const search: Record<string, unknown> = {};
  const sort: Record<string, unknown>[] = [];
  for (const [name, value] of Object.entries(query as object)) {
    const [, index, key] = /^sort\[(\d)\]\[(colId|sort)\]$/.exec(name) ?? [];
    if (key) (sort[Number(index)] ??= {})[key] = value;
    else search[name] = value;
  }
  try {
    const given = [search.sort ?? []].flat().flatMap((json) => JSON.parse(json as string) as unknown);
    return { ...search, sort: given.length + sort.length > 0 ? [...given, ...sort] : undefined };
  } catch {
    throw new BraidError('VALIDATION_FAILED', 'sort: Expected JSON such as [{"colId":"size","sort":"DESC"}]');
  }
}

const ofLibrary = { given: { holder: 'library' } } as const;
const ofApp = { given: { holder: 'app' } } as const;
const patchAtPath = { wildcard: 'path', bodyIs: 'patch', body: patchBody } as const;
const WrittenFile = LibraryFile.extend({ encoding: writeFile.output.shape.encoding });

export const fileRoutes = [
  route('POST', '/_library-upload', addUploadToLibrary, { status: 201 }),
  route('POST', '/api/_library-upload', addUploadToLibrary, { status: 201 }),
  route('GET', '/api/libraries/:id/files', searchFiles, {
    query: searchFiles.input.omit({ id: true }),
    read: ({ query }) => searchOf(query),
  }),
  route('GET', '/api/libraries/:id/files-list', listFiles, {
    ...ofLibrary,
    reply: halPages('inf:file', LibraryFile),
  }),
  route('PATCH', '/api/libraries/:id/files', updateFiles, {
    bodyIs: 'operations',
    reply: presenter(z.object({ status: z.literal('success') }), () => ({ status: 'success' as const })),
  }),
  route('POST', '/api/libraries/:id/folders', createFolder, { status: 201 }),
  route('GET', '/api/libraries/:id/files/:fileId', getFile),
  route('PATCH', '/api/libraries/:id/files/:fileId', updateFile, { bodyIs: 'operations' }),
  route('DELETE', '/api/libraries/:id/files/:fileId', deleteFile, ofLibrary),
  route('PATCH', '/api/libraries/:id/contents/*', patchText, { ...ofLibrary, ...patchAtPath }),

  {
    ...route('PUT', '/api/apps/:id/contents/*', writeFile, {
      ...ofApp,
      wildcard: 'path',
      reply: presenter(WrittenFile, ({ file, created, encoding }, { reply }) => {
        if (created) reply.status(201);
        return { ...file, encoding };
      }),
    }),
    replies: { 200: WrittenFile, 201: WrittenFile },
  },
  route('PATCH', '/api/apps/:id/contents/*', patchText, { ...ofApp, ...patchAtPath }),
  route('GET', '/api/apps/:id/files', listFiles, { ...ofApp, reply: itemsOf(LibraryFile) }),
  route('DELETE', '/api/apps/:id/files/:fileId', deleteFile, ofApp),
];
