import { repeat, transaction, tryLockUntilCommit } from '@braid/database';
import type { Backlog, Resources } from '../../context.js';
import type { Passage } from '../../generated/client.js';
import { embedderOf, isUnavailable, toBytes } from './embedder.js';

const BATCH = 16;
const POLL_MS = 5000;
const PAUSE_MS = 15_000;

/** Embeds the passages that have no vector of their project's model, for as long as Braid runs. */
export function workOffBacklog(resources: Resources): Backlog & { stop: () => Promise<void> } {
  const { prisma, database, log } = resources;
  const pausedUntil = new Map<string, number>();
  /** The model that each project's vectors are known to be of. */
  const checked = new Map<string, string>();
  const woken = new Set<string>();
  let isFirst = true;

  async function step(projectId: string): Promise<boolean> {
    try {
      const embedder = await embedderOf(resources, projectId);
      if (woken.delete(projectId) || checked.get(projectId) !== embedder.model)
        await dropOtherModels(resources, projectId, embedder.model);
      checked.set(projectId, embedder.model);
      const batch = await nextBatch(resources, projectId);
      if (batch.length === 0) return false;
      const vectors = await embedder.embed(
        batch.map(({ text }) => text),
        'background',
      );
      await store(resources, batch, embedder.model, vectors);
      // A batch of a model that has been replaced meanwhile is found by the next step.
      if ((await embedderOf(resources, projectId)).model !== embedder.model) woken.add(projectId);
      return true;
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      if (error.details.isComing) return true;
      pausedUntil.set(projectId, Date.now() + PAUSE_MS);
      await markWaiting(resources, projectId, error.message);
      return false;
    }
  }

  const loop = repeat({ name: 'Embedding', intervalMs: POLL_MS, log }, async () => {
    // After a start, any project's model may be another.
    const found = await prisma.passage.groupBy({ by: 'projectId', where: isFirst ? {} : { model: null } });
    if (isFirst) for (const { projectId } of found) woken.add(projectId);
    isFirst = false;
    let hasMore = false;
    for (const projectId of new Set([...found.map((each) => each.projectId), ...woken])) {
      if ((pausedUntil.get(projectId) ?? 0) > Date.now()) continue;
      await transaction(database.pool, async (client) => {
        if ((await tryLockUntilCommit(client, `embed ${projectId}`)) && (await step(projectId)))
          hasMore = true;
      });
    }
    return (hasMore as boolean) ? 'more' : undefined;
  });

  return {
    stop: loop.stop,
    wake(projectId) {
      pausedUntil.delete(projectId);
      woken.add(projectId);
      loop.wake();
    },
  };
}

type Pending = Pick<Passage, 'id' | 'text' | 'fileId'>;

/** Memories come before files. */
async function nextBatch({ prisma }: Resources, projectId: string): Promise<Pending[]> {
  const page = {
    select: { id: true, text: true, fileId: true },
    orderBy: { id: 'asc' },
    take: BATCH,
  } as const;
  const memories = await prisma.passage.findMany({
    ...page,
    where: { projectId, model: null, fileId: null },
  });
  return memories.length > 0
    ? memories
    : prisma.passage.findMany({ ...page, where: { projectId, model: null } });
}

async function dropOtherModels({ prisma }: Resources, projectId: string, model: string): Promise<void> {
  // Two ranges, which the index serves. `<>` would read every passage.
  await prisma.$executeRaw`
    WITH stale AS (
      UPDATE "Passage" SET model = NULL, vector = NULL
      WHERE "projectId" = ${projectId}::uuid AND (model < ${model} OR model > ${model}) RETURNING "fileId")
    UPDATE "File" SET indexed = false, "indexedAt" = NULL, "indexingStartedAt" = now() WHERE id IN (SELECT "fileId" FROM stale)`;
}

/** A file is indexed once it has passages and none of them waits. */
async function store(
  { prisma }: Resources,
  batch: Pending[],
  model: string,
  vectors: Float32Array[],
): Promise<void> {
  const encoded = vectors.map((vector) => Buffer.from(toBytes(vector)).toString('base64'));
  await prisma.$transaction([
    // Files first, in the order in which a write of one takes its locks.
    prisma.$executeRaw`SELECT FROM "File" WHERE id = ANY (${batch.flatMap(({ fileId }) => fileId ?? [])}::uuid[]) ORDER BY id FOR NO KEY UPDATE`,
    prisma.$executeRaw`
      UPDATE "Passage" SET model = ${model}, vector = decode(made.vector, 'base64')
      FROM unnest(${batch.map(({ id }) => id)}::int[], ${encoded}::text[]) AS made (id, vector) WHERE "Passage".id = made.id`,
    prisma.$executeRaw`
      UPDATE "File" SET "indexingErroredAt" = NULL, "indexingErrorMessage" = NULL,
        indexed = indexed OR done, "indexedAt" = CASE WHEN done THEN now() ELSE "indexedAt" END,
        "indexingStartedAt" = CASE WHEN NOT done THEN coalesce("indexingStartedAt", now()) END
      FROM (SELECT "fileId", bool_and(model IS NOT NULL) AS done FROM "Passage"
            WHERE "fileId" IN (SELECT "fileId" FROM "Passage" WHERE id = ANY (${batch.map(({ id }) => id)}::int[])) GROUP BY 1) AS progress
      WHERE id = progress."fileId"`,
  ]);
}

async function markWaiting({ prisma }: Resources, projectId: string, reason: string): Promise<void> {
  await prisma.file.updateMany({
    where: { indexingStartedAt: { not: null }, library: { projectId }, passages: { some: { model: null } } },
    data: {
      indexingStartedAt: null,
      indexingErroredAt: new Date(),
      indexingErrorMessage: `${reason} The file can be found by keywords, and is embedded as soon as a model answers.`,
    },
  });
}
