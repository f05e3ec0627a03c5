import { refuse } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { z } from 'zod';
import {
  type Aggregation,
  type Bucketing,
  type BucketOrder,
  type Composite,
  type Histogram,
  MAX_BUCKETS,
  type Scalar,
} from '../model.js';
import { clause, onlyEntry } from './clauses.js';
import type { DateOptions } from './dates.js';
import { parseFilters, parseMissing, parseRanges, single } from './filters.js';
import {
  byCalendar,
  byInterval,
  byValue,
  dateHistogramOptions,
  fieldOptions,
  histogramOptions,
} from './groupings.js';
import { metricTypes, parseMetric } from './metrics.js';
import { pageOptions, parsePage } from './page.js';
import { parseQuery, scalar } from './query.js';
import type { Scope } from './scope.js';
import { requireValue } from './values.js';

const MAX_TOP_HITS = 100;

const direction = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['asc', 'desc']));
const orders = z.record(z.string(), direction);
const order = z.union([orders, z.array(orders)]).optional();
const size = z.int().min(1).max(MAX_BUCKETS).default(10);
const listed = z
  .array(z.string(), 'Expected a list of texts. Patterns and partitions are not supported')
  .optional();
const bucketOptions = {
  order,
  min_doc_count: z.int().min(0).default(0),
  extended_bounds: z.strictObject({ min: scalar.optional(), max: scalar.optional() }).default({}),
  keyed: z.boolean().default(false),
};
const sourceOptions = { order: direction.optional(), missing_bucket: z.boolean().default(false) };

const schemas = {
  terms: z.strictObject({
    ...fieldOptions,
    size,
    // Counts are exact, which is all that a larger one could bring.
    shard_size: z.int().optional(),
    min_doc_count: z.int().min(1, '0 is not supported').default(1),
    format: z.string().optional(),
    order,
    include: listed,
    exclude: listed,
  }),
  histogram: z.strictObject({ ...histogramOptions, ...bucketOptions }),
  dateHistogram: z.strictObject({ ...dateHistogramOptions, ...bucketOptions }),
  composite: z.strictObject({
    sources: z.array(z.unknown()).min(1).max(32),
    size,
    after: z.record(z.string(), scalar.nullable()).optional(),
  }),
  termsSource: z.strictObject({ field: fieldOptions.field, ...sourceOptions }),
  histogramSource: z
    .strictObject({ ...histogramOptions, ...sourceOptions })
    .omit({ missing: true, offset: true }),
  dateSource: z.strictObject({ ...dateHistogramOptions, ...sourceOptions }).omit({ missing: true }),
  topHits: z.strictObject({ ...pageOptions, size: z.int().min(1).default(3) }),
};

const bucketings: Record<
  string,
  (scope: Scope, body: unknown, type: string, children: Aggregation[]) => Bucketing
> = {
  terms(scope, body, type, children) {
    const {
      size,
      min_doc_count: minCount,
      include,
      exclude,
      order = { _count: 'desc' },
      ...given
    } = clause(type, schemas.terms, body);
    const grouping = byValue(scope, given);
    if ((include ?? exclude) && grouping.field.type !== 'string')
      refuse('"include" and "exclude" are supported only for texts.');
    return { kind: 'terms', grouping, size, minCount, include, exclude, order: parseOrder(order, children) };
  },
  histogram(scope, body, type, children) {
    const given = clause(type, schemas.histogram, body);
    return histogram(scope, byInterval(scope, given), given, children);
  },
  date_histogram(scope, body, type, children) {
    const given = clause(type, schemas.dateHistogram, body);
    return histogram(scope, byCalendar(scope, given), given, children);
  },
  range: parseRanges,
  date_range: parseRanges,
  filter: (scope, body) => single(parseQuery(scope, body)),
  filters: parseFilters,
  missing: parseMissing,
  composite: parseComposite,
};

export function parseAggregations(scope: Scope, input: unknown, isNested = false): Aggregation[] {
  if (input === undefined) return [];
  if (!isJsonObject(input)) refuse('"aggs" must be an object.');
  return Object.entries(input).map(([name, definition]): Aggregation => {
    scope.count(4);
    const { aggs, aggregations, meta, ...rest } = isJsonObject(definition) ? definition : {};
    const [type, body] = onlyEntry(`The aggregation "${name}"`, rest);
    if (aggs && aggregations) refuse('Give "aggs" or "aggregations", not both.');
    const named = { name, meta: isJsonObject(meta) ? meta : undefined };
    const bucketing = Object.hasOwn(bucketings, type) ? bucketings[type] : undefined;
    if (bucketing) {
      if (type === 'composite' && isNested) refuse('"composite" cannot be inside another aggregation.');
      const children = parseAggregations(scope, aggs ?? aggregations, true);
      return { ...named, children, ...bucketing(scope, body, type, children) };
    }
    if (type !== 'top_hits' && !metricTypes.includes(type)) {
      refuse(
        `The aggregation "${type}" is not supported. These are: ${[...Object.keys(bucketings), ...metricTypes, 'top_hits'].join(', ')}.`,
      );
    }
    if (aggs ?? aggregations) refuse(`"${type}" cannot have aggregations inside it.`);
    if (type !== 'top_hits') return { ...named, children: [], ...parseMetric(scope, type, body) };
    const page = parsePage(scope, clause(type, schemas.topHits, body));
    if (page.from + page.size > MAX_TOP_HITS)
      refuse(`In "top_hits": from + size may be ${MAX_TOP_HITS} at most.`);
    return { ...named, children: [], kind: 'topHits', page };
  });
}

function histogram(
  scope: Scope,
  grouping: Histogram['grouping'],
  given: z.infer<z.ZodObject<typeof bucketOptions>> & DateOptions,
  children: Aggregation[],
): Histogram {
  const limitOf = (value?: Scalar): number | undefined =>
    value === undefined ? undefined : Number(requireValue(scope, grouping.field, value, given));
  const extent = { min: limitOf(given.extended_bounds.min), max: limitOf(given.extended_bounds.max) };
  return {
    kind: 'histogram',
    grouping,
    extent,
    minCount: given.min_doc_count,
    keyed: given.keyed,
    order: parseOrder(given.order ?? [], children),
  };
}

function parseOrder(given: NonNullable<z.infer<typeof order>>, children: Aggregation[]): BucketOrder[] {
  return [given]
    .flat()
    .flatMap((each) => Object.entries(each))
    .map(([path, direction]): BucketOrder => {
      const descending = direction === 'desc';
      if (path === '_count' || path === '_key') return { by: path === '_key' ? 'key' : 'count', descending };
      const child = children.findIndex(({ name }) => path === name || path.startsWith(`${name}.`));
      const metric = children[child];
      if (metric?.kind !== 'metric')
        refuse(`Ordering by "${path}" is not supported: name _count, _key or a metric.`);
      const part = path.slice(metric.name.length + 1) || 'value';
      const measure =
        part === 'value' && metric.measures.length === 1
          ? 0
          : metric.measures.findIndex((each) => each === part || each === Number(part));
      return measure < 0
        ? refuse(`"${path}" does not name one value of "${metric.name}".`)
        : { by: { child, measure }, descending };
    });
}

function parseComposite(scope: Scope, body: unknown): Composite {
  const { size, after, sources: given } = clause('composite', schemas.composite, body);
  const sources = given.map((source) => {
    const [name, definition] = onlyEntry('A source of "composite"', source);
    const [type, options] = onlyEntry(`The source "${name}"`, definition);
    const read = <Options extends z.infer<z.ZodObject<typeof sourceOptions>>>(
      schema: z.ZodType<Options>,
      group: (options: Options) => Composite['sources'][number]['grouping'],
    ): Composite['sources'][number] & { dates: DateOptions } => {
      const parsed = clause(type, schema, options);
      const grouping = group(parsed);
      if (grouping.field.isList) refuse(`"composite" is not supported on the list "${grouping.field.name}".`);
      const dates = parsed as DateOptions;
      const format = dates.format ? grouping.format : undefined;
      return {
        name,
        dates,
        grouping: { ...grouping, format },
        descending: parsed.order === 'desc',
        keepsMissing: parsed.missing_bucket,
      };
    };
    if (type === 'terms') return read(schemas.termsSource, (parsed) => byValue(scope, parsed));
    if (type === 'histogram')
      return read(schemas.histogramSource, (parsed) => byInterval(scope, { ...parsed, offset: 0 }));
    if (type === 'date_histogram') return read(schemas.dateSource, (parsed) => byCalendar(scope, parsed));
    return refuse(`The composite source "${type}" is not supported.`);
  });
  const position =
    after &&
    sources.map(({ name, grouping, dates, keepsMissing }) => {
      const value = after[name];
      if (value === undefined || (value === null && !keepsMissing))
        refuse(`"after" needs a value for "${name}".`);
      return value === null ? null : requireValue(scope, grouping.field, value, dates);
    });
  return { kind: 'composite', sources, size, after: position };
}
