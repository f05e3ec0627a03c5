import { BraidError } from '@braid/errors';
import type { Stores } from '../../storage/stores.js';
import { hitColumns, toHit } from '../duckdb/hits.js';
import { isAmong } from '../duckdb/where.js';
import type { Aggregation, Bucket, Engine, Hit, Page, Result, Scalar } from '../model.js';
import type { View } from '../view.js';
import { connectOpenSearch } from './client.js';
import { openIndexes } from './indexes.js';
import { measureName, toAggregations, toPage, toQuery } from './request.js';

interface Hits {
  total: { value: number };
  hits: { _id: string; _score: number | null }[];
}

/** The reply to any aggregation, or a bucket. Those inside it are `a0`, `a1` and so on. */
interface Node {
  [name: string]: unknown;
  hits?: Hits;
  buckets?: Node[];
  values?: { value: number | null }[];
  key?: Scalar | Record<string, Scalar | null>;
}

interface Reply {
  timed_out: boolean;
  hits: Hits;
  aggregations?: Node;
}

/** OpenSearch finds, sorts and aggregates. The rows of its hits are read from the stored files. */
export function openSearchEngine(url: string, stores: Stores): Engine {
  const ask = connectOpenSearch(url, stores);
  const indexes = openIndexes(ask, stores);

  async function send(view: View, filters: object[], body: object): Promise<Reply> {
    // An index may be ahead of the view: for a snapshot, or while a write is under way.
    const query = {
      bool: { must: filters[0], filter: [{ range: { n: { lt: view.rows } } }, ...filters.slice(1)] },
    };
    const request: object = { query, track_total_hits: true, timeout: '30s', ...body };
    const reply = await ask<Reply>((client) =>
      client.search({ index: indexes.nameOf(view), body: request, allow_partial_search_results: false }),
    );
    if (reply.timed_out) throw new BraidError('TIMEOUT', 'This took more than 30 s.');
    return reply;
  }

  async function readRows(view: View, page: Page, hits: Hit[]): Promise<void> {
    if (hits.length === 0) return;
    const wanted = isAmong(
      'n',
      { type: 'long' },
      hits.map(({ row }) => row),
    );
    const rows = await stores.segments.using(view.tables, () =>
      stores.duckDb.read(
        `SELECT ${hitColumns(page)} FROM (SELECT *, 0 AS score FROM (${view.sql}) WHERE ${wanted})`,
      ),
    );
    const byRow = new Map(rows.map((row) => [Number(row[0]), toHit(page, row)]));
    for (const hit of hits) {
      const { record = {}, sort = [] } = byRow.get(hit.row) ?? {};
      hit.record = record;
      hit.sort = sort.map((value, index) => (page.sort[index]?.by === 'score' ? hit.score : value));
    }
  }

  return {
    indexes,
    async search(view, { query, after, page, aggregations }) {
      await indexes.ensure(view);
      const matching = toQuery(query);
      const summary = { aggs: toAggregations(aggregations), ...(after ? { size: 0 } : toPage(page)) };
      const [reply, paged] = await Promise.all([
        send(view, [matching], summary),
        after && send(view, [matching, toQuery(after)], toPage(page)),
      ]);

      const unread = new Map<Page, Hit[]>();
      const hitsOf = (of: Page, found?: Hits): Hit[] => {
        const hits = (found?.hits ?? []).map(({ _id, _score }) => ({
          row: Number(_id),
          score: _score ?? 0,
          record: {},
          sort: [],
        }));
        const list = unread.get(of) ?? [];
        list.push(...hits);
        unread.set(of, list);
        return hits;
      };
      const found = {
        total: reply.hits.total.value,
        hits: hitsOf(page, (paged ?? reply).hits),
        results: readResults(aggregations, reply.aggregations ?? {}, hitsOf),
      };
      for (const [of, hits] of unread) await readRows(view, of, hits);
      return found;
    },
  };
}

function readResults(
  aggregations: Aggregation[],
  parent: Node,
  hitsOf: (page: Page, found?: Hits) => Hit[],
): Result[] {
  return aggregations.map((aggregation, position): Result => {
    const node = (parent[`a${position}`] ?? {}) as Node;
    if (aggregation.kind === 'topHits') return { hits: hitsOf(aggregation.page, node.hits) };
    if (aggregation.kind === 'metric') {
      const valueAt = (index: number): unknown =>
        node.values ? node.values[index]?.value : node[measureName(aggregation, index)];
      return {
        values: aggregation.measures.map((_measure, index) => (valueAt(index) ?? null) as number | null),
      };
    }
    const keyOf = ({ key }: Node, index: number): Bucket['key'] => {
      if (key === undefined) return [index];
      if (typeof key === 'object') return Object.values(key);
      return [
        aggregation.kind === 'terms' && aggregation.grouping.field.type === 'boolean' ? key === 1 : key,
      ];
    };
    const buckets = node.buckets?.map((bucket, index) => ({
      key: keyOf(bucket, index),
      count: Number(bucket.doc_count),
      results: readResults(aggregation.children, bucket, hitsOf),
    }));
    return { buckets, otherCount: Number(node.sum_other_doc_count ?? 0) };
  });
}
