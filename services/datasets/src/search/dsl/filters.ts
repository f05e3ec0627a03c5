import { z } from 'zod';
import { anyOf, type Filters, not, type Query, type Scalar } from '../model.js';
import { clause } from './clauses.js';
import { aggregated, dateOptions, fieldOptions, formatOf } from './groupings.js';
import { javaNumber } from './metrics.js';
import { parseQuery, scalar } from './query.js';
import type { Scope } from './scope.js';
import { requireValue } from './values.js';

const filters = z.strictObject({
  filters: z.union([z.array(z.unknown()).min(1), z.record(z.string(), z.unknown())]),
  other_bucket: z.boolean().optional(),
  other_bucket_key: z.string().optional(),
});
const ranges = z.strictObject({
  ...fieldOptions,
  ...dateOptions,
  keyed: z.boolean().optional(),
  ranges: z
    .array(z.strictObject({ key: z.string().optional(), from: scalar.nullish(), to: scalar.nullish() }))
    .min(1),
});
const missing = z.strictObject({ field: fieldOptions.field });

export const single = (query: Query): Filters => ({ kind: 'filters', shape: 'single', buckets: [{ query }] });

export function parseMissing(scope: Scope, body: unknown): Filters {
  const { field } = aggregated(scope, clause('missing', missing, body), 'string');
  return single(not({ kind: 'exists', field }));
}

export function parseFilters(scope: Scope, body: unknown): Filters {
  const given = clause('filters', filters, body);
  const buckets = Object.entries(given.filters).map(([key, query]) => ({
    key,
    query: parseQuery(scope, query),
  }));
  if (given.other_bucket ?? given.other_bucket_key) {
    buckets.push({
      key: given.other_bucket_key ?? '_other_',
      query: not(anyOf(buckets.map(({ query }) => query))),
    });
  }
  return { kind: 'filters', shape: Array.isArray(given.filters) ? 'list' : 'keyed', buckets };
}

export function parseRanges(scope: Scope, body: unknown, type: string): Filters {
  const given = clause(type, ranges, body);
  const { field, missing } = aggregated(scope, given, type === 'range' ? 'double' : 'date');
  const format = formatOf(field, given);
  const limitOf = (value: Scalar | null | undefined, open: number): number =>
    value == null ? open : Number(requireValue(scope, field, value, given));
  const nameOf = (limit: number): string => (Number.isFinite(limit) ? (format ?? javaNumber)(limit) : '*');
  const label = (side: string, limit: number): object =>
    Number.isFinite(limit) ? { [side]: limit, ...(format && { [`${side}_as_string`]: format(limit) }) } : {};
  scope.count(given.ranges.length);

  const buckets = given.ranges
    .map(({ key, from, to }) => ({ key, from: limitOf(from, -Infinity), to: limitOf(to, Infinity) }))
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .map(({ from, to, key = `${nameOf(from)}-${nameOf(to)}` }) => {
      const bounds = { ...(from > -Infinity && { gte: from }), ...(to < Infinity && { lt: to }) };
      const exists: Query = { kind: 'exists', field };
      const inside: Query = Object.keys(bounds).length > 0 ? { kind: 'range', field, bounds } : exists;
      const takesMissing = missing !== undefined && Number(missing) >= from && Number(missing) < to;
      const labels = { ...(!given.keyed && { key }), ...label('from', from), ...label('to', to) };
      return { key, labels, query: takesMissing ? anyOf([inside, not(exists)]) : inside };
    });
  return { kind: 'filters', shape: given.keyed ? 'keyed' : 'list', buckets };
}
