import { refuse } from '@braid/errors';
import { z } from 'zod';
import type { Measure, Metric } from '../model.js';
import { clause } from './clauses.js';
import { aggregated, fieldOptions, formatOf } from './groupings.js';
import type { Scope } from './scope.js';

const STATS = ['count', 'min', 'max', 'avg', 'sum'] as const;
const SINGLE: Record<string, Measure> = {
  sum: 'sum',
  avg: 'avg',
  min: 'min',
  max: 'max',
  value_count: 'count',
  cardinality: 'distinct',
};

const plain = z.strictObject({ ...fieldOptions, format: z.string().optional() });
const cardinality = plain.extend({ precision_threshold: z.int().optional() });
const percentiles = z.strictObject({
  ...fieldOptions,
  percents: z.array(z.number().min(0).max(100)).min(1).max(100).default([1, 5, 25, 50, 75, 95, 99]),
  keyed: z.boolean().default(true),
});

export const metricTypes = [...Object.keys(SINGLE), 'stats', 'percentiles'];

/** As Java prints a double, which is how Elasticsearch names percentiles and ranges. */
export function javaNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e7))
    return Number.isInteger(value) ? `${value}.0` : String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace(/e\+?/, 'E');
}

export function parseMetric(scope: Scope, type: string, body: unknown): Metric {
  if (type === 'percentiles') {
    const given = clause(type, percentiles, body);
    const measures = [...new Set(given.percents)].sort((a, b) => a - b);
    const present: Metric['present'] = (values) => {
      const list = measures.map((key, index) => ({ key, value: values[index] ?? null }));
      return {
        values: given.keyed
          ? Object.fromEntries(list.map(({ key, value }) => [javaNumber(key), value]))
          : list,
      };
    };
    return { kind: 'metric', ...aggregated(scope, given, 'double'), measures, present };
  }

  const given = clause(type, type === 'cardinality' ? cardinality : plain, body);
  const single = SINGLE[type];
  const isCount = single === 'count' || single === 'distinct';
  const source = aggregated(scope, given, isCount ? 'string' : 'double');
  if (source.field.isList) refuse(`"${type}" is not supported on the list "${source.field.name}".`);
  const format = isCount ? undefined : formatOf(source.field, given);
  const measures = single ? [single] : [...STATS];
  const present: Metric['present'] = (values) =>
    Object.fromEntries(
      measures.flatMap((measure, index): [string, unknown][] => {
        const name = single ? 'value' : String(measure);
        const value = values[index] ?? (isCount || measure === 'count' || measure === 'sum' ? 0 : null);
        const isDate = format && value !== null && measure !== 'count' && measure !== 'sum';
        return isDate
          ? [
              [name, value],
              [`${name}_as_string`, format(Math.trunc(value))],
            ]
          : [[name, value]];
      }),
    );
  return { kind: 'metric', ...source, measures, present };
}
