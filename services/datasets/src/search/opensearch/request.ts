import {
  type Aggregation,
  type Calendar,
  type Grouping,
  MAX_BUCKETS,
  type Metric,
  type Page,
  type Query,
} from '../model.js';
import { ID_FIELD, type SearchField } from '../view.js';

const CALENDAR_UNITS = new Map<Calendar['interval'], string>([
  [1000, 'second'],
  [60_000, 'minute'],
  [3_600_000, 'hour'],
]);

/** `_id` takes no ranges, so it is indexed once more. */
export const keyOf = (field: SearchField): string => (field === ID_FIELD ? 'id' : field.key);

/** Built from the checked model alone, so nothing that a client wrote can name another index or run a script. */
export function toQuery(query: Query): object {
  switch (query.kind) {
    case 'all':
      return { match_all: {} };
    case 'none':
      return { match_none: {} };
    case 'bool': {
      const { must, filter, should, mustNot, minimumShould } = query;
      if (minimumShould > should.length) return { match_none: {} };
      const always = must.length + filter.length === 0 ? [{ match_all: {} }] : [];
      return {
        bool: {
          must: must.map(toQuery),
          filter: [...always, ...filter.map(toQuery)],
          should: should.map(toQuery),
          must_not: mustNot.map(toQuery),
          minimum_should_match: minimumShould,
        },
      };
    }
    case 'boost':
      return { bool: { must: toQuery(query.query), boost: query.factor } };
    case 'ids':
      return { terms: { n: query.rows } };
    case 'exists':
      return {
        exists: {
          field: keyOf(query.field) + (query.field.type === 'string' && query.field.owner ? '.words' : ''),
        },
      };
    case 'in':
      return { terms: { [keyOf(query.field)]: query.values } };
    case 'range':
      return { range: { [keyOf(query.field)]: query.bounds } };
    case 'phrase':
      return { match_phrase: { [`${query.field.key}.words`]: query.words.join(' ') } };
    case 'wildcard': {
      const { field, pattern: value, on } = query;
      return {
        wildcard: {
          [field.key + (on === 'word' ? '.words' : '')]: { value, case_insensitive: on === 'valueInAnyCase' },
        },
      };
    }
  }
}

export function toPage({ from, size, sort }: Page): object {
  const keys = sort.map(({ by, descending, missingFirst }) => {
    const order = descending ? 'desc' : 'asc';
    return by === 'score'
      ? { _score: order }
      : { [keyOf(by)]: { order, missing: missingFirst ? '_first' : '_last' } };
  });
  return { from, size, _source: false, sort: [...(keys.length > 0 ? keys : ['_score']), 'n'] };
}

export function toAggregations(aggregations: Aggregation[]): Record<string, object> {
  return Object.fromEntries(
    aggregations.map((each, index) => [
      `a${index}`,
      { ...toAggregation(each), ...(each.children.length > 0 && { aggs: toAggregations(each.children) }) },
    ]),
  );
}

/** What OpenSearch calls the value in its reply, and in an order. */
export function measureName({ measures }: Metric, index: number): string {
  const measure = measures[index];
  return measures.length === 1 && typeof measure === 'string' ? 'value' : String(measure);
}

function toAggregation(aggregation: Aggregation): object {
  switch (aggregation.kind) {
    case 'metric': {
      const { field, missing, measures } = aggregation;
      const source = { field: field.key, missing };
      const [first = 'count'] = measures;
      if (typeof first === 'number')
        return {
          percentiles: { ...source, percents: measures, keyed: false, tdigest: { compression: 1000 } },
        };
      if (first === 'distinct') return { cardinality: { ...source, precision_threshold: 40_000 } };
      return { [measures.length > 1 ? 'stats' : first === 'count' ? 'value_count' : first]: source };
    }
    case 'topHits':
      return { top_hits: toPage(aggregation.page) };
    case 'filters':
      return { filters: { filters: aggregation.buckets.map(({ query }) => toQuery(query)) } };
    case 'histogram':
      return toGrouping(aggregation.grouping, { min_doc_count: 1 });
    case 'terms': {
      const { grouping, size, minCount, include, exclude, children } = aggregation;
      const order = aggregation.order.map(({ by, descending }) => {
        const metric = typeof by === 'object' && children[by.child];
        const path =
          metric && metric.kind === 'metric'
            ? `a${by.child}[${measureName(metric, by.measure)}]`
            : by === 'key'
              ? '_key'
              : '_count';
        return { [path]: descending ? 'desc' : 'asc' };
      });
      // A term that is too rare is dropped only after the shard has picked its best.
      return toGrouping(grouping, {
        size,
        min_doc_count: minCount,
        shard_size: minCount > 1 ? MAX_BUCKETS : undefined,
        include,
        exclude,
        order,
      });
    }
    case 'composite': {
      const { size, after } = aggregation;
      const sources = aggregation.sources.map(({ grouping, descending, keepsMissing }, index) => ({
        [`k${index}`]: toGrouping(grouping, {
          order: descending ? 'desc' : 'asc',
          missing_bucket: keepsMissing,
          ...(grouping.by === 'interval' && { offset: undefined }),
        }),
      }));
      return {
        composite: {
          size,
          sources,
          after: after && Object.fromEntries(after.map((value, index) => [`k${index}`, value])),
        },
      };
    }
  }
}

function toGrouping(grouping: Grouping, options: object): object {
  const source = { field: grouping.field.key, missing: grouping.missing };
  if (grouping.by === 'value') return { terms: { ...source, ...options } };
  const { offset } = grouping;
  if (grouping.by === 'interval')
    return { histogram: { ...source, interval: grouping.interval, offset, ...options } };
  const { interval, zone } = grouping;
  const unit = typeof interval === 'string' ? interval : CALENDAR_UNITS.get(interval);
  const step = unit ? { calendar_interval: unit } : { fixed_interval: `${interval}ms` };
  const time_zone = zone.replace(
    /^UTC([+-])(\d+)(:\d+)?$/,
    (_all, sign: string, hours: string, minutes?: string) =>
      sign + hours.padStart(2, '0') + (minutes ?? ':00'),
  );
  return { date_histogram: { ...source, ...step, offset, time_zone, ...options } };
}
