import { route } from '@braid/http';
import { presenter, wrappedIn } from '@braid/use-cases';
import { z } from 'zod';
import { getFile } from '../../files/contents/read-files.js';
import { IndexStatus, LibraryFile } from '../../files/tree/file.js';
import { searchLibrary } from './search-library.js';
import { retryIndexing, setIndexed, setIndexedByGlob } from './status.js';

const INDEXED = '/api/libraries/:id/files/:fileId/indexed';
const status = presenter(IndexStatus, (file: LibraryFile) => IndexStatus.parse(file));
const Queued = z.object({ status: z.literal('queued'), indexingStartedAt: z.date() });

export const indexingRoutes = [
  route('POST', '/api/libraries/:id/_search', searchLibrary),
  route('POST', '/api/libraries/:id/files/_bulk-index', setIndexedByGlob, {
    reply: wrappedIn('updated', z.int()),
  }),
  route('GET', INDEXED, getFile, { summary: 'Says whether a file is indexed for search.', reply: status }),
  route('PUT', INDEXED, setIndexed, { reply: status }),
  route('DELETE', INDEXED, setIndexed, {
    summary: "Drops a file's passages from search.",
    given: { indexed: false },
    reply: presenter(z.void(), () => undefined),
  }),
  route('POST', '/api/libraries/:id/files/:fileId/_retry-indexing', retryIndexing, {
    reply: presenter(Queued, ({ indexingStartedAt }) => ({ status: 'queued' as const, indexingStartedAt })),
  }),
];
