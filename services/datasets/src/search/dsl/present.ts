import { refuse } from '@braid/errors';
import { bucketOf, nextBucket } from '../calendar.js';
import {
  type Aggregation,
  type Bucket,
  type BucketOrder,
  type Found,
  type Grouping,
  type Histogram,
  type Hit,
  MAX_BUCKETS,
  type Page,
  type Result,
  type Search,
} from '../model.js';
import { javaNumber } from './metrics.js';

export function tooManyBuckets(): never {
  return refuse(
    `A search may make ${MAX_BUCKETS} buckets at most. Use a wider interval, or page with "composite".`,
  );
}

/** What an engine found, in the shape of an Elasticsearch reply. */
export function presentSearch(index: string, search: Search, found: Found): object {
  let bucketsLeft = MAX_BUCKETS;

  function presentHits({ sort, shape }: Page, total: number, hits: Hit[]): object {
    const isScored = sort.length === 0 || sort.some(({ by }) => by === 'score');
    return {
      total: { value: total, relation: 'eq' },
      max_score:
        sort.length === 0 && hits.length > 0
          ? hits.reduce((most, { score }) => Math.max(most, score), 0)
          : null,
      hits: hits.map((hit) => ({
        _index: index,
        _id: String(hit.row),
        _score: isScored ? hit.score : null,
        _source: shape(hit.record),
        ...(sort.length > 0 && { sort: hit.sort }),
      })),
    };
  }

  function presentAll(aggregations: Aggregation[], { count, results }: Omit<Bucket, 'key'>): object {
    return Object.fromEntries(
      aggregations.map((each, position) => [
        each.name,
        { meta: each.meta, ...present(each, results[position] ?? {}, count) },
      ]),
    );
  }

  function present(aggregation: Aggregation, result: Result, total: number): object {
    const { buckets = [] } = result;
    const inside = (bucket: Omit<Bucket, 'key'> = { count: 0, results: [] }): object => {
      if (--bucketsLeft < 0) tooManyBuckets();
      return { doc_count: bucket.count, ...presentAll(aggregation.children, bucket) };
    };
    switch (aggregation.kind) {
      case 'metric':
        return aggregation.present(result.values ?? []);
      case 'topHits':
        return { hits: presentHits(aggregation.page, total, result.hits ?? []) };
      case 'terms':
        return {
          doc_count_error_upper_bound: 0,
          sum_other_doc_count: result.otherCount ?? 0,
          buckets: buckets.map((bucket) => ({ ...keyOf(aggregation.grouping, bucket), ...inside(bucket) })),
        };
      case 'histogram': {
        const list = completed(aggregation, buckets).map((bucket) => ({
          ...keyOf(aggregation.grouping, bucket),
          ...inside(bucket),
        }));
        if (!aggregation.keyed) return { buckets: list };
        return {
          buckets: Object.fromEntries(
            list.map((each) => [each.key_as_string ?? javaNumber(Number(each.key)), each]),
          ),
        };
      }
      case 'filters': {
        const byPosition = new Map(buckets.map((bucket) => [bucket.key[0], bucket]));
        const list = aggregation.buckets.map(
          ({ key = '', labels }, position) =>
            [key, { ...labels, ...inside(byPosition.get(position)) }] as const,
        );
        if (aggregation.shape === 'single') return list[0]?.[1] ?? {};
        return {
          buckets:
            aggregation.shape === 'keyed' ? Object.fromEntries(list) : list.map(([, bucket]) => bucket),
        };
      }
      case 'composite': {
        const list = buckets.map((bucket) => {
          const parts = aggregation.sources.map(({ name, grouping: { format } }, position) => {
            const value = bucket.key[position];
            return [name, format && typeof value === 'number' ? format(value) : value] as const;
          });
          return { key: Object.fromEntries(parts), ...inside(bucket) };
        });
        return { after_key: list.at(-1)?.key, buckets: list };
      }
    }
  }

  return {
    timed_out: false,
    hits: presentHits(search.page, found.total, found.hits),
    ...(search.aggregations.length > 0 && {
      aggregations: presentAll(search.aggregations, { count: found.total, results: found.results }),
    }),
  };
}

function keyOf({ format }: Grouping, { key: [key] }: Bucket): { key: unknown; key_as_string?: string } {
  if (typeof key === 'boolean') return { key: Number(key), key_as_string: String(key) };
  return format ? { key_as_string: format(Number(key)), key } : { key };
}

/** With the empty buckets between the first and the last, in the order asked for. */
function completed({ grouping, minCount, extent, order }: Histogram, found: Bucket[]): Bucket[] {
  let buckets = found.filter(({ count }) => count >= minCount);
  const known = [found[0]?.key[0], found.at(-1)?.key[0], extent.min, extent.max]
    .filter((key) => key != null)
    .map(Number);
  if (minCount === 0 && (found.length > 0 || known.length === 2)) {
    // Numbers are counted in steps, since adding up an interval such as 0.1 would drift.
    const steps = (key: number, round: (steps: number) => number): number =>
      grouping.by === 'calendar'
        ? bucketOf(grouping, key)
        : round((key - grouping.offset) / grouping.interval);
    const byStep = new Map(found.map((bucket) => [steps(Number(bucket.key[0]), Math.round), bucket]));
    const limit = (key: number | undefined, open: number): number =>
      key === undefined ? open : steps(key, Math.floor);
    const first = Math.min(...byStep.keys(), limit(extent.min, Infinity));
    const last = Math.max(...byStep.keys(), limit(extent.max, -Infinity));
    buckets = [];
    for (
      let step = first;
      step <= last;
      step = grouping.by === 'calendar' ? nextBucket(grouping, step) : step + 1
    ) {
      const key = grouping.by === 'calendar' ? step : step * grouping.interval + grouping.offset;
      if (buckets.push(byStep.get(step) ?? { key: [key], count: 0, results: [] }) > MAX_BUCKETS)
        tooManyBuckets();
    }
  }
  return order.reduceRight((sorted, each) => sorted.sort(comparing(each)), buckets);
}

function comparing({ by, descending }: BucketOrder): (a: Bucket, b: Bucket) => number {
  const valueOf = ({ key, count, results }: Bucket): number => {
    if (typeof by === 'string') return by === 'key' ? Number(key[0]) : count;
    return results[by.child]?.values?.[by.measure] ?? (descending ? -Infinity : Infinity);
  };
  return (a, b) => (descending ? valueOf(b) - valueOf(a) : valueOf(a) - valueOf(b)) || 0;
}
