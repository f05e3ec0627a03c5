import { bound, numeral } from '../../storage/sql.js';
import { fixedOffsetOf, HOUR_MS } from '../calendar.js';
import type { Bucketing, Calendar, Composite, Grouping, Measure, Metric, Scalar } from '../model.js';
import { numberSql } from './hits.js';
import { scalarSql, whereSql } from './where.js';

function valueSql({ field, missing }: Pick<Grouping, 'field' | 'missing'>): string {
  if (missing === undefined) return field.sql;
  const fallback = scalarSql(field, missing);
  return field.isList
    ? `CASE WHEN len(${field.sql}) > 0 THEN ${field.sql} ELSE [${fallback}] END`
    : `coalesce(${field.sql}, ${fallback})`;
}

export function measureSql(metric: Metric, measure: Measure): string {
  const value = numberSql(metric.field, valueSql(metric));
  if (typeof measure === 'number') return `quantile_cont(${value}::DOUBLE, ${numeral(measure / 100)})`;
  if (measure === 'distinct') return `count(DISTINCT ${value})`;
  // OpenSearch adds with Kahan's correction too.
  if (measure === 'sum' && metric.field.type === 'double') return `coalesce(fsum(${value}), 0)`;
  return measure === 'sum' ? `coalesce(sum(${value}), 0)` : `${measure}(${value})`;
}

/** SQL for each part of a bucket's key. A row that is in several buckets is repeated. */
export function keysSql(bucketing: Bucketing): string[] {
  if (bucketing.kind === 'composite') return bucketing.sources.map(({ grouping }) => groupingSql(grouping));
  if (bucketing.kind !== 'filters') return [groupingSql(bucketing.grouping)];
  const cases = bucketing.buckets.map(({ query }, index) => `CASE WHEN ${whereSql(query)} THEN ${index} END`);
  return [cases.length > 1 ? `unnest([${cases.join(', ')}])` : (cases[0] ?? 'NULL')];
}

function groupingSql(grouping: Grouping): string {
  const { field } = grouping;
  const value = valueSql(grouping);
  if (grouping.by === 'calendar') return calendarSql(value, grouping);
  if (grouping.by === 'interval') {
    const [interval, offset] = [numeral(grouping.interval), numeral(grouping.offset)];
    return `floor((${numberSql(field, value)}::DOUBLE - ${offset}) / ${interval}) * ${interval} + ${offset}`;
  }
  if (field.isList) return `unnest(${value})`;
  return field.type === 'date' ? numberSql(field, value) : value;
}

/** The same as `bucketOf`. */
function calendarSql(value: string, { interval, zone, offset }: Calendar): string {
  const plus = (sql: string, milliseconds: number): string =>
    milliseconds === 0 ? sql : `(${sql} + to_milliseconds(${numeral(milliseconds)}))`;
  const fixed = fixedOffsetOf(zone);
  const instant = plus(value, -offset);
  const wall =
    fixed === undefined ? `timezone(${bound(zone)}, timezone('UTC', ${instant}))` : plus(instant, fixed);
  let start: string;
  if (typeof interval === 'number') {
    const past = `((epoch_ms(${wall}) % ${interval}) + ${interval}) % ${interval}`;
    if (interval <= HOUR_MS) return `epoch_ms(${value}) - ${past}`;
    start = `epoch_ms(epoch_ms(${wall}) - ${past})`;
  } else start = `date_trunc('${interval}', ${wall})`;
  const milliseconds = `epoch_ms(${fixed === undefined ? `timezone(${bound(zone)}, ${start})` : start})`;
  return offset === fixed ? milliseconds : `${milliseconds} + ${numeral(offset - (fixed ?? 0))}`;
}

export function keyLiteral({ by, field }: Grouping, value: Scalar): string {
  return scalarSql(by === 'value' && field.type !== 'date' ? field : { type: 'double' }, value);
}

/** Keeps the composite keys that come after `after`. No value comes first, or last when descending. */
export function afterSql({ sources, after = [] }: Composite, keys: string[]): string {
  return sources.reduceRight((later, { grouping, descending }, index) => {
    const [key = '', value = null] = [keys[index], after[index]];
    if (value === null) return `CASE WHEN ${key} IS NULL THEN ${later} ELSE ${String(!descending)} END`;
    const limit = keyLiteral(grouping, value);
    const beyond = descending ? `(${key} < ${limit} OR ${key} IS NULL)` : `${key} > ${limit}`;
    return `CASE WHEN ${key} = ${limit} THEN ${later} ELSE ${beyond} END`;
  }, 'false');
}
