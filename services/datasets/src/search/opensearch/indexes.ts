import { createHash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { LRUCache } from 'lru-cache';
import { registerPart } from '../../storage/parts.js';
import type { Stores } from '../../storage/stores.js';
import type { Engine } from '../model.js';
import type { SearchField, View } from '../view.js';
import type { Ask } from './client.js';

/** How far an index has been filled. */
interface Mark {
  rows: number;
  lastSegment: string;
}

interface BulkReply {
  errors: boolean;
  items: { index: { _id: string; error?: { reason: string } } }[];
}

const BATCH_BYTES = 4 * 1024 * 1024;
/** Well within the minute for which an index outlives its use. */
const TRUST_MS = 10_000;

const MAPPINGS: Record<SearchField['type'], object> = {
  // Lucene takes no term over 32 KB.
  string: { type: 'keyword', ignore_above: 8191, fields: { words: { type: 'text' } } },
  long: { type: 'long' },
  double: { type: 'double' },
  date: { type: 'date', format: 'epoch_millis' },
  boolean: { type: 'boolean' },
  // Only whether it is there. Its members are fields of their own.
  object: { type: 'boolean' },
};

const indexed = ({ searchFields }: View): SearchField[] =>
  [...searchFields.values()].filter(({ readsClock }) => !readsClock);
const markOf = ({ rows = 0, tables }: View): Mark => ({
  rows,
  lastSegment: tables[0].segments.at(-1)?.key ?? '',
});

/** The same while rows are only added. New rows or other fields get a new index, which is built aside. */
function nameOf(view: View): string {
  const shape = [view.tables[0].generation, indexed(view).map(({ key, type, sql }) => [key, type, sql])];
  return `braid-${view.datasetId}-${createHash('sha256').update(JSON.stringify(shape)).digest('hex').slice(0, 16)}`;
}

/** An index holds only what the stored files give, so one that is missing or behind is made again from them. */
export function openIndexes(
  ask: Ask,
  { duckDb, segments, prisma, withLock }: Stores,
): NonNullable<Engine['indexes']> & { ensure(view: View): Promise<void> } {
  const checked = new LRUCache<string, number>({ max: 10_000, ttl: TRUST_MS });

  async function readMark(index: string): Promise<Partial<Mark> | undefined> {
    type Reply = Record<string, { mappings: { _meta?: Mark } } | undefined>;
    const found = (
      await ask<Reply>((client) => client.indices.getMapping({ index, ignore_unavailable: true }))
    )[index];
    return found && (found.mappings._meta ?? {});
  }

  async function create(index: string, view: View): Promise<void> {
    const own = indexed(view).map(({ key, type }) => [key, MAPPINGS[type]] as const);
    const unknown = { no_string: MAPPINGS.string, no_double: MAPPINGS.double, no_date: MAPPINGS.date };
    const properties = { n: MAPPINGS.long, id: { type: 'keyword' }, ...unknown, ...Object.fromEntries(own) };
    const body: object = {
      // One shard keeps the counts of a terms aggregation exact.
      settings: {
        number_of_shards: 1,
        auto_expand_replicas: '0-1',
        refresh_interval: '-1',
        max_result_window: 2 ** 31 - 1,
        'mapping.total_fields.limit': 20_000,
      },
      mappings: { dynamic: 'strict', _source: { enabled: false }, properties },
    };
    await ask((client) => client.indices.create({ index, body }));
  }

  async function send(index: string, lines: string): Promise<void> {
    const body = lines as unknown as object[];
    const { errors, items } = await ask<BulkReply>((client) =>
      client.bulk({ index, body, filter_path: 'errors,items.*.error,items.*._id' }),
    );
    const failed = errors ? items.find((item) => item.index.error)?.index : undefined;
    if (failed)
      throw new BraidError(
        'UPSTREAM_FAILED',
        `OpenSearch refused row ${Number(failed._id) + 1}: ${failed.error?.reason ?? ''}`,
      );
  }

  async function fill(index: string, view: View, from: number): Promise<void> {
    const cells = indexed(view).map(({ key, type, sql }) => {
      if (type === 'object') return `, ${key} := CASE WHEN ${sql} IS NOT NULL THEN true END`;
      return `, ${key} := ${type === 'date' ? `epoch_ms(${sql})` : sql}`;
    });
    const documents = `SELECT '{"index":{"_id":"' || n || '"}}' || chr(10) ||
      to_json(struct_pack(n := n, id := n::VARCHAR${cells.join('')})) || chr(10) FROM (${view.sql}) WHERE n >= ${from}`;
    await segments.using(view.tables, async () => {
      let lines = '';
      for await (const rows of duckDb.stream(documents)) {
        for (const [line] of rows) {
          if ((lines += String(line)).length < BATCH_BYTES) continue;
          await send(index, lines);
          lines = '';
        }
      }
      if (lines) await send(index, lines);
    });
    await ask((client) => client.indices.refresh({ index }));
    await ask((client) => client.indices.putMapping({ index, body: { _meta: { ...markOf(view) } } }));
  }

  /** `resumeAt` says from which row an index with that mark must be filled, if at all. */
  function update(view: View, resumeAt: (mark: Partial<Mark>) => number | undefined): Promise<void> {
    const index = nameOf(view);
    return withLock('index', index, async () => {
      const mark = await readMark(index);
      if (!mark) await create(index, view);
      const from = resumeAt(mark ?? {});
      if (from !== undefined) await fill(index, view, from);
    });
  }

  return {
    nameOf,
    async build(view, previous) {
      await registerPart(prisma, view.datasetId, nameOf(view));
      await update(view, ({ lastSegment, rows }) => {
        if (lastSegment === markOf(view).lastSegment) return undefined;
        return previous && lastSegment === markOf(previous).lastSegment ? rows : 0;
      });
    },
    async ensure(view) {
      const index = nameOf(view);
      const covers = (rows = -1): boolean => rows >= markOf(view).rows;
      if (covers(checked.get(index))) return;
      if (!covers((await readMark(index))?.rows)) {
        await registerPart(prisma, view.datasetId, index, null);
        await update(view, ({ rows }) => (covers(rows) ? undefined : 0));
      }
      checked.set(index, markOf(view).rows);
    },
    drop: (index) => ask((client) => client.indices.delete({ index, ignore_unavailable: true })),
  };
}
