import { LRUCache } from 'lru-cache';
import type { Resources } from '../../context.js';
import { dots } from './dot.js';
import { fromBytes, tryEmbedding } from './embedder.js';
import type { SearchMethod } from './search-shapes.js';

export interface Hit {
  /** Of a passage. */
  id: number;
  score: number;
}

interface Loaded {
  /** Changes whenever the set of vectors does. */
  signature: string;
  ids: number[];
  vectors: Float32Array[];
}

const CACHE_BYTES = 512 * 1024 * 1024;
const LOAD_BATCH = 2000;

const loaded = new LRUCache<string, Loaded>({
  maxSize: CACHE_BYTES,
  ttl: 30 * 60_000,
  updateAgeOnGet: true,
  ttlAutopurge: true,
  sizeCalculation: ({ vectors }) => 1 + vectors.length * (vectors[0]?.byteLength ?? 0),
});

/** The passages of a chat or library that are nearest to the query. It compares with every one, so it is exact. */
export async function searchPassages(
  resources: Resources,
  { projectId, scopeId }: { projectId: string; scopeId: string },
  query: string,
  limit: number,
): Promise<SearchMethod & { hits: Hit[] }> {
  const [embedded, census] = await Promise.all([
    tryEmbedding(resources, projectId, [query], 'question'),
    censusOf(resources, scopeId),
  ]);
  const byKeywords = async (reason: string): Promise<SearchMethod & { hits: Hit[] }> => ({
    mode: 'keyword',
    notice: `${reason} This search matched keywords only.`,
    hits: await matchKeywords(resources, scopeId, query, limit),
  });
  if ('notice' in embedded) return byKeywords(embedded.notice);

  const {
    model,
    vectors: [question = new Float32Array()],
  } = embedded;
  const ready = census.find((each) => each.model === model);
  const waiting = census.reduce((sum, each) => sum + (each === ready ? 0 : each.count), 0);
  // Whoever searches passages that wait for their vectors must not hold those back.
  if (waiting === 0) resources.localModel.makeWayForSearches();
  if (census.some((each) => each.model !== null && each !== ready)) resources.backlog.wake(projectId);
  if (!ready)
    return waiting > 0 ? byKeywords('Nothing here is embedded yet.') : { mode: 'semantic', model, hits: [] };

  const hits = nearest(
    await vectorsOf(resources, scopeId, model, `${ready.count} ${ready.sum}`),
    question,
    limit,
  );
  return {
    mode: 'semantic',
    model,
    hits,
    ...(waiting > 0 && { notice: `${waiting} passages are not embedded yet, and were not searched.` }),
  };
}

async function censusOf(
  { prisma }: Resources,
  scopeId: string,
): Promise<{ model: string | null; count: number; sum: string }[]> {
  return prisma.$queryRaw`SELECT model, count(*)::int, sum(id)::text FROM "Passage" WHERE "scopeId" = ${scopeId}::uuid GROUP BY model`;
}

/** Reads only the vectors that are new since the last search. */
async function vectorsOf(
  { prisma }: Resources,
  scopeId: string,
  model: string,
  signature: string,
): Promise<Loaded> {
  const key = `${scopeId} ${model}`;
  const known = loaded.get(key);
  if (known?.signature === signature) return known;

  const [{ ids: present } = { ids: [] }] = await prisma.$queryRaw<{ ids: number[] }[]>`
    SELECT coalesce(array_agg(id ORDER BY id), '{}') AS ids FROM "Passage" WHERE "scopeId" = ${scopeId}::uuid AND model = ${model}`;
  const byId = new Map(known?.ids.map((id, index) => [id, known.vectors[index]]));
  const missing = present.filter((id) => !byId.has(id));
  for (let start = 0; start < missing.length; start += LOAD_BATCH) {
    const rows = await prisma.$queryRaw<{ id: number; vector: Uint8Array }[]>`
      SELECT id, vector FROM "Passage" WHERE id = ANY (${missing.slice(start, start + LOAD_BATCH)}::int[]) AND model = ${model}`;
    for (const { id, vector } of rows) byId.set(id, fromBytes(vector));
  }
  const ids = present.filter((id) => byId.has(id));
  const fresh = {
    signature: `${ids.length} ${ids.reduce((sum, id) => sum + id, 0)}`,
    ids,
    vectors: ids.flatMap((id) => byId.get(id) ?? []),
  };
  loaded.set(key, fresh);
  return fresh;
}

function nearest({ ids, vectors }: Loaded, question: Float32Array, limit: number): Hit[] {
  const best: Hit[] = [];
  dots(question, vectors).forEach((score, index) => {
    if (score <= (best[limit - 1]?.score ?? -Infinity)) return;
    const place = best.findIndex((hit) => hit.score < score);
    best.splice(place < 0 ? best.length : place, 0, { id: ids[index] ?? 0, score });
    best.length = Math.min(best.length, limit);
  });
  return best.map(({ id, score }) => ({ id, score: Math.min(1, Math.max(0, score)) }));
}

/** The score is the share of the query's words, by their stems, that a passage has. */
function matchKeywords({ prisma }: Resources, scopeId: string, query: string, limit: number): Promise<Hit[]> {
  return prisma.$queryRaw`
    SELECT id, score FROM tsvector_to_array(to_tsvector('english', ${query})) AS wanted, "Passage",
      LATERAL (SELECT count(*)::float8 / greatest(cardinality(wanted), 1) AS score
               FROM unnest(tsvector_to_array(to_tsvector('english', text))) AS word WHERE word = ANY (wanted)) AS scored
    WHERE "scopeId" = ${scopeId}::uuid AND score > 0 ORDER BY score DESC, id LIMIT ${limit}`;
}
