import type { Readable } from 'node:stream';

/** Keys are paths of letters, digits, `-`, `_` and `.`, made by Braid and never by a user. */
export interface BlobStore {
  /** The blob appears whole or not at all. */
  write(key: string, content: AsyncIterable<Uint8Array>): Promise<void>;
  /** Throws NOT_FOUND when there is no such blob. */
  read(key: string): Promise<Readable>;
  /** Also removes what an interrupted write left. A missing blob is no error. */
  remove(key: string): Promise<void>;
}
