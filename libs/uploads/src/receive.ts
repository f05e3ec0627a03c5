import type { IncomingMessage } from 'node:http';
import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';
import { z } from 'zod';
import { MAX_UPLOAD_BYTES, storeMultipart, tooLarge } from './multipart.js';
import { chunksOf, discardUpload } from './open.js';

export const UploadStatus = z
  .object({
    id: z.string().describe('What an import takes as `upload`.'),
    filename: z.string(),
    size: z.int().describe('The bytes of the chunks so far.'),
    complete: z.boolean(),
  })
  .meta({ title: 'UploadStatus' });
export type UploadStatus = z.output<typeof UploadStatus>;

const count = z.coerce.number().int().min(1).max(100_000).default(1);
const flowFields = z
  .object({
    flowIdentifier: z.string().min(1).max(1000).optional(),
    flowFilename: z.string().max(1000).optional(),
    flowChunkNumber: count,
    flowTotalChunks: count,
    flowCurrentChunkSize: z.coerce.number().optional(),
    flowTotalSize: z.coerce.number().max(MAX_UPLOAD_BYTES, 'An upload may be 4 GB at most').optional(),
  })
  .refine((flow) => flow.flowChunkNumber <= flow.flowTotalChunks, 'flowChunkNumber is past flowTotalChunks')
  .refine((flow) => flow.flowTotalChunks === 1 || flow.flowIdentifier, 'Chunks need a flowIdentifier');

/** Takes a whole file or one Flow.js chunk. `fields` are the form's other fields. */
export async function receiveUpload(
  context: Context<Platform>,
  request: { raw: IncomingMessage; query: unknown },
): Promise<UploadStatus & { fields: Record<string, string> }> {
  const { project, user } = requireMember(context.caller);
  const { blobs, database } = context;
  const { part, fields } = await storeMultipart(context, request.raw);
  try {
    const flow = parseInput(flowFields, { ...(request.query as object), ...fields });
    if ((flow.flowCurrentChunkSize ?? part.size) !== part.size) {
      throw new BraidError('BAD_REQUEST', `The chunk has ${part.size} bytes, not flowCurrentChunkSize.`);
    }
    const filename = parseInput(z.string(), flow.flowFilename ?? part.filename);
    const { rows } = await database.pool.query<{ id: string; replaced: string | null }>(
      `WITH upload AS (
         INSERT INTO uploads.uploads AS known (project_id, user_id, identifier, filename, content_type, total_chunks)
         VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (project_id, user_id, identifier)
         DO UPDATE SET touched_at = now() WHERE known.total_chunks = $6 RETURNING id)
       INSERT INTO uploads.chunks SELECT id, $7, $8, $9 FROM upload
       ON CONFLICT (upload_id, number) DO UPDATE SET blob_key = $8, size = $9
       RETURNING upload_id AS id, (SELECT blob_key FROM uploads.chunks old
         WHERE old.upload_id = chunks.upload_id AND old.number = $7) AS replaced`,
      [
        project.id,
        user.id,
        flow.flowIdentifier,
        filename,
        part.contentType,
        flow.flowTotalChunks,
        flow.flowChunkNumber,
        part.key,
        part.size,
      ],
    );
    const [stored] = rows;
    if (!stored) throw new BraidError('CONFLICT', 'This flowIdentifier began with another flowTotalChunks.');
    if (stored.replaced) await blobs.remove(stored.replaced);

    const chunks = await chunksOf(context, stored.id);
    const size = chunks.reduce((sum, chunk) => sum + chunk.size, 0);
    if (size > MAX_UPLOAD_BYTES) {
      await discardUpload(context, stored);
      throw tooLarge();
    }
    const complete = chunks.length === flow.flowTotalChunks;
    // Flow.js names a file by its size and name, so an edited copy would otherwise be taken for this one.
    if (complete)
      await database.pool.query('UPDATE uploads.uploads SET identifier = NULL WHERE id = $1', [stored.id]);
    return { id: stored.id, filename, size, complete, fields };
  } catch (error) {
    await blobs.remove(part.key);
    throw error;
  }
}

export const chunkProbe = z.object({ flowIdentifier: z.string(), flowChunkNumber: count });

/** The id of the unfinished upload that already has this chunk, which Flow.js then skips. */
export async function findChunk(
  context: Context<Platform>,
  query: unknown,
): Promise<{ id: string } | undefined> {
  const { project, user } = requireMember(context.caller);
  const { flowIdentifier, flowChunkNumber } = parseInput(chunkProbe, query);
  const { rows } = await context.database.pool.query<{ id: string }>(
    `SELECT id FROM uploads.uploads JOIN uploads.chunks ON upload_id = id
     WHERE project_id = $1 AND user_id = $2 AND identifier = $3 AND number = $4`,
    [project.id, user.id, flowIdentifier, flowChunkNumber],
  );
  return rows[0];
}
