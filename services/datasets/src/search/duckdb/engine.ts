import type { DuckDb } from '../../storage/duckdb.js';
import type { Segments } from '../../storage/segments.js';
import type { Engine, Found, Hit, Search } from '../model.js';
import type { View } from '../view.js';
import { fillBuckets, measuresOf, resultsOf } from './aggregate.js';
import { hitColumns, orderSql, toHit } from './hits.js';
import { scoreSql, whereSql } from './where.js';

/** Searches the stored files themselves, so it needs no index. */
export function duckDbEngine(duckDb: DuckDb, segments: Segments): Engine {
  async function search(view: View, { query, after, page, aggregations }: Search): Promise<Found> {
    const score = scoreSql(query);
    const isScored = score !== undefined;
    const matching = `SELECT *, ${score ? `${score}::DOUBLE` : '1'} AS score FROM (${view.sql}) WHERE ${whereSql(query)}`;

    async function findHits(): Promise<Hit[]> {
      if (page.size === 0) return [];
      // Without an ORDER BY, stored rows come in their order and the scan ends at the limit.
      const isInOrder =
        view.rows !== undefined && page.sort.length === 0 && !isScored && !matching.includes('IN (');
      // Fields are worked out for the page alone.
      const rows = await duckDb.read(`SELECT ${hitColumns(page)} FROM (FROM (${matching})
        ${after ? `WHERE ${whereSql(after)}` : ''} ${isInOrder ? '' : `ORDER BY ${orderSql(page, isScored)}`}
        LIMIT ${page.size} OFFSET ${page.from})`);
      return rows.map((row) => toHit(page, row));
    }

    async function aggregate(): Promise<Omit<Found, 'hits'>> {
      const measures = measuresOf(aggregations);
      const isKnown = query.kind === 'all' && measures.length === 0 && view.rows !== undefined;
      const [[total, ...cells] = []] = isKnown
        ? [[view.rows]]
        : await duckDb.read(`SELECT ${['count(*)', ...measures].join(', ')} FROM (${matching})`);
      const results = resultsOf(aggregations, cells);
      await fillBuckets(
        duckDb,
        { sql: matching, keys: [], buckets: new Map([['[]', { results }]]), isScored },
        aggregations,
      );
      return { total: Number(total), results };
    }

    const [hits, summary] = await Promise.all([findHits(), aggregate()]);
    return { hits, ...summary };
  }

  return { search: (view, request) => segments.using(view.tables, () => search(view, request)) };
}
