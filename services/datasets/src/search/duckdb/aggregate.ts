import type { DuckDb, Row } from '../../storage/duckdb.js';
import { toJson } from '../../storage/kinds.js';
import { tooManyBuckets } from '../dsl/present.js';
import {
  type Aggregation,
  type Bucket,
  type Bucketing,
  MAX_BUCKETS,
  type Page,
  type Result,
  type Scalar,
} from '../model.js';
import { hitColumns, orderSql, toHit } from './hits.js';
import { afterSql, keysSql, measureSql } from './keys.js';
import { isAmong } from './where.js';

/** The rows of all the buckets at one depth, with a column for each part of their keys. */
export interface Level {
  sql: string;
  keys: string[];
  /** By the JSON of the keys from the top down. */
  buckets: Map<string, Pick<Bucket, 'results'>>;
  isScored: boolean;
}

export function measuresOf(aggregations: Aggregation[]): string[] {
  return aggregations.flatMap((each) =>
    each.kind === 'metric' ? each.measures.map((measure) => measureSql(each, measure)) : [],
  );
}

/** Deals out the cells that `measuresOf` selected. */
export function resultsOf(aggregations: Aggregation[], cells: Row): Result[] {
  const values = cells.map((cell) => (cell === null ? null : Number(cell)));
  return aggregations.map((each) =>
    each.kind === 'metric' ? { values: values.splice(0, each.measures.length) } : {},
  );
}

/** Runs one statement for each aggregation that makes buckets, for all of its parent's buckets at once. */
export async function fillBuckets(duckDb: DuckDb, parent: Level, aggregations: Aggregation[]): Promise<void> {
  if (parent.buckets.size === 0) return;
  for (const [position, aggregation] of aggregations.entries()) {
    if (aggregation.kind === 'metric') continue;
    const resultFor = (row: Row): Result | undefined =>
      parent.buckets.get(JSON.stringify(keyOf(row.slice(0, parent.keys.length))))?.results[position];

    if (aggregation.kind === 'topHits') {
      for (const row of await duckDb.read(topHitsSql(parent, aggregation.page))) {
        const result = resultFor(row);
        if (result) (result.hits ??= []).push(toHit(aggregation.page, row.slice(parent.keys.length)));
      }
      continue;
    }

    const { keyed, test, ...level } = descend(parent, aggregation);
    // Tied to the count, the test stays above the grouping. Below it, each row's key would be worked out twice.
    const rows = await duckDb.read(
      bucketsSql(
        parent,
        level.keys,
        `(${keyed}) GROUP BY ${level.keys.join(', ')} HAVING CASE WHEN ${test} THEN count(*) END > 0`,
        aggregation,
      ),
    );
    if (rows.length > MAX_BUCKETS) tooManyBuckets();
    for (const row of rows) {
      const result = resultFor(row);
      if (!result) continue;
      const path = keyOf(row.slice(0, level.keys.length));
      const [count, countOfAll, ...cells] = row.slice(level.keys.length);
      const bucket = {
        key: path.slice(parent.keys.length),
        count: Number(count),
        results: resultsOf(aggregation.children, cells),
      };
      (result.buckets ??= []).push(bucket);
      result.otherCount = (result.otherCount ?? Number(countOfAll)) - bucket.count;
      level.buckets.set(JSON.stringify(path), bucket);
    }
    await fillBuckets(duckDb, narrowed(level, aggregation, rows), aggregation.children);
  }
}

const keyOf = (cells: Row): (Scalar | null)[] => cells.map((cell) => toJson(cell) as Scalar | null);
const partition = (keys: string[]): string => (keys.length > 0 ? `PARTITION BY ${keys.join(', ')}` : '');

function descend(parent: Level, bucketing: Bucketing): Level & { keyed: string; test: string } {
  const own = keysSql(bucketing).map((sql, index) => ({ sql, name: `k${parent.keys.length + index}` }));
  const names = own.map(({ name }) => name);
  const [key = ''] = names;
  const tests = names
    .filter((_name, index) => bucketing.kind !== 'composite' || !bucketing.sources[index]?.keepsMissing)
    .map((name) => `${name} IS NOT NULL`);
  if (bucketing.kind === 'composite' && bucketing.after) tests.push(afterSql(bucketing, names));
  if (bucketing.kind === 'terms' && bucketing.include)
    tests.push(isAmong(key, { type: 'string' }, bucketing.include));
  if (bucketing.kind === 'terms' && bucketing.exclude)
    tests.push(`NOT ${isAmong(key, { type: 'string' }, bucketing.exclude)}`);
  const keyed = `SELECT *, ${own.map(({ sql, name }) => `${sql} AS ${name}`).join(', ')} FROM (${parent.sql})`;
  const test = tests.join(' AND ') || 'true';
  return {
    keyed,
    test,
    sql: `FROM (${keyed}) WHERE ${test}`,
    keys: [...parent.keys, ...names],
    buckets: new Map(),
    isScored: parent.isScored,
  };
}

/** Leaves out the rows of the buckets that did not make the cut. */
function narrowed(level: Level, bucketing: Bucketing, rows: Row[]): Level {
  if (bucketing.kind !== 'terms' && bucketing.kind !== 'composite') return level;
  const count = bucketing.kind === 'terms' ? 1 : bucketing.sources.length;
  const tests = level.keys.slice(-count).map((key, index) => {
    const values = [...new Set(keyOf(rows.map((row) => row[level.keys.length - count + index])))].filter(
      (value) => value !== null,
    );
    const { field, by } = (bucketing.kind === 'terms' ? bucketing : bucketing.sources[index])?.grouping ?? {};
    const type = by === 'value' && field && field.type !== 'date' ? field.type : 'double';
    return `(${key} IS NULL OR ${isAmong(key, { type }, values)})`;
  });
  return { ...level, sql: `FROM (${level.sql}) WHERE ${tests.join(' AND ')}` };
}

function bucketsSql(
  parent: Level,
  path: string[],
  grouped: string,
  aggregation: Aggregation & Bucketing,
): string {
  const keys = path.join(', ');
  const own = path.slice(parent.keys.length);
  const measures = measuresOf(aggregation.children)
    .map((sql, index) => `, ${sql} AS m${index}`)
    .join('');
  const total =
    aggregation.kind === 'terms'
      ? `sum(count(*)) FILTER (count(*) >= ${aggregation.minCount}) OVER (${partition(parent.keys)})`
      : '0';
  const groups = `SELECT ${keys}, count(*) AS count, ${total} AS total${measures} FROM ${grouped}`;
  if (aggregation.kind === 'composite') {
    const order = own.map(
      (key, index) => `${key} ${aggregation.sources[index]?.descending ? 'DESC NULLS LAST' : 'NULLS FIRST'}`,
    );
    return `${groups} ORDER BY ${order.join(', ')} LIMIT ${aggregation.size}`;
  }
  if (aggregation.kind !== 'terms') return `${groups} ORDER BY ${keys} LIMIT ${MAX_BUCKETS + 1}`;

  const criteria = aggregation.order.map(({ by, descending }) => {
    const measured =
      typeof by === 'object' && `m${measuresOf(aggregation.children.slice(0, by.child)).length + by.measure}`;
    return `${measured || (by === 'key' ? own.join() : 'count')} ${descending ? 'DESC' : 'ASC'}`;
  });
  const order = [...criteria, ...own].join(', ');
  const kept = `FROM (${groups}) WHERE count >= ${aggregation.minCount}`;
  if (parent.keys.length === 0) return `${kept} ORDER BY ${order} LIMIT ${aggregation.size}`;
  return `${kept} QUALIFY row_number() OVER (${partition(parent.keys)} ORDER BY ${order}) <= ${aggregation.size}
    ORDER BY ${order} LIMIT ${MAX_BUCKETS + 1}`;
}

function topHitsSql({ sql, keys, isScored }: Level, page: Page): string {
  const order = orderSql(page, isScored);
  return `SELECT ${[...keys, hitColumns(page)].join(', ')} FROM (FROM (${sql})
    QUALIFY row_number() OVER (${partition(keys)} ORDER BY ${order}) BETWEEN ${page.from + 1} AND ${page.from + page.size})
    ORDER BY ${order}`;
}
