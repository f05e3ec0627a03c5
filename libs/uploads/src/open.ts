import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';

export interface Upload {
  id: string;
  filename: string;
  contentType: string;
  size: number;
  /** From the start, each time that it is called. */
  read(): AsyncIterable<Buffer>;
}

export interface Chunk {
  key: string;
  size: number;
}

export async function chunksOf({ database }: Platform, id: string): Promise<Chunk[]> {
  const { rows } = await database.pool.query<Chunk>(
    'SELECT blob_key AS key, size::float8 FROM uploads.chunks WHERE upload_id = $1 ORDER BY number',
    [id],
  );
  return rows;
}

/** A complete upload of the caller's own. */
export async function openUpload(context: Context<Platform>, id: string): Promise<Upload> {
  const { project, user } = requireMember(context.caller);
  const { rows } = await context.database.pool.query<{ filename: string; type: string; total: number }>(
    `SELECT filename, content_type AS type, total_chunks AS total FROM uploads.uploads
     WHERE id = $1 AND project_id = $2 AND user_id = $3`,
    [isUuid(id) ? id : null, project.id, user.id],
  );
  const [found] = rows;
  if (!found) throw new BraidError('NOT_FOUND', `There is no upload "${id}". Uploads are kept for a day.`);
  const chunks = await chunksOf(context, id);
  if (chunks.length < found.total) {
    throw new BraidError(
      'CONFLICT',
      `Upload "${id}" has only ${chunks.length} of its ${found.total} chunks.`,
    );
  }
  return {
    id,
    filename: found.filename,
    contentType: found.type,
    size: chunks.reduce((sum, { size }) => sum + size, 0),
    async *read() {
      for (const { key } of chunks) yield* (await context.blobs.read(key)) as AsyncIterable<Buffer>;
    },
  };
}

export async function discardUpload(platform: Platform, { id }: { id: string }): Promise<void> {
  for (const { key } of await chunksOf(platform, id)) await platform.blobs.remove(key);
  await platform.database.pool.query('DELETE FROM uploads.uploads WHERE id = $1', [id]);
}
