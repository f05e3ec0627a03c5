import { refuse } from '@braid/errors';
import { z } from 'zod';
import type { Calendar, Grouping, Histogram, Scalar } from '../model.js';
import type { SearchField } from '../view.js';
import { dateFormatter, type DateOptions, zoneOf } from './dates.js';
import { scalar } from './query.js';
import type { Scope } from './scope.js';
import { requireValue } from './values.js';

const SQL_TYPES = { string: 'VARCHAR', double: 'DOUBLE', date: 'TIMESTAMP' };
const MILLISECONDS: Record<string, number | undefined> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
};
const CALENDAR: [name: string, short: string, interval: Calendar['interval']][] = [
  ['second', '1s', 1000],
  ['minute', '1m', 60_000],
  ['hour', '1h', 3_600_000],
  ['day', '1d', 'day'],
  ['week', '1w', 'week'],
  ['month', '1M', 'month'],
  ['quarter', '1q', 'quarter'],
  ['year', '1y', 'year'],
];

export const dateOptions = { format: z.string().optional(), time_zone: z.string().optional() };
// Optional, so that a script given in its place is what the refusal names.
export const fieldOptions = { field: z.string().optional(), missing: scalar.optional() };
export const histogramOptions = {
  ...fieldOptions,
  interval: z.number().positive(),
  offset: z.number().default(0),
};
export const dateHistogramOptions = {
  ...fieldOptions,
  ...dateOptions,
  calendar_interval: z.string().optional(),
  fixed_interval: z.string().optional(),
  interval: z.string().optional(),
  offset: z.string().optional(),
};

type Given<Shape extends z.ZodRawShape> = z.infer<z.ZodObject<Shape>>;

/** A field that the dataset does not have is one without values. */
export function aggregated(
  scope: Scope,
  { field: name, missing }: Given<typeof fieldOptions>,
  needs: keyof typeof SQL_TYPES,
): { field: SearchField; missing?: Scalar } {
  if (name === undefined) refuse('The aggregation needs a "field".');
  const field = scope.find(name, 'aggregated') ?? {
    name,
    key: `no_${needs}`,
    type: needs,
    sql: `NULL::${SQL_TYPES[needs]}`,
  };
  if (needs === 'date' ? field.type !== 'date' : needs === 'double' && field.type === 'string')
    refuse(
      `The aggregation needs a ${needs === 'date' ? 'date' : 'number'}, and "${name}" is a ${field.type}.`,
    );
  const value = missing === undefined ? undefined : requireValue(scope, field, missing);
  const isFraction = field.type === 'long' && typeof value === 'number' && !Number.isInteger(value);
  return { field, missing: isFraction ? Math.trunc(value) : value };
}

export function byValue(scope: Scope, given: Given<typeof fieldOptions> & DateOptions): Grouping {
  const source = aggregated(scope, given, 'string');
  return { by: 'value', ...source, format: formatOf(source.field, given) };
}

export function formatOf(field: SearchField, given: DateOptions): Grouping['format'] {
  if (field.type === 'date') return dateFormatter(given);
  return given.format === undefined ? undefined : refuse('"format" is supported only for dates.');
}

export function byInterval(scope: Scope, given: Given<typeof histogramOptions>): Histogram['grouping'] {
  return {
    by: 'interval',
    ...aggregated(scope, given, 'double'),
    interval: given.interval,
    offset: given.offset,
  };
}

export function byCalendar(scope: Scope, given: Given<typeof dateHistogramOptions>): Histogram['grouping'] {
  const { calendar_interval: calendar, fixed_interval: fixed, interval: either, offset } = given;
  if ([calendar, fixed, either].filter(Boolean).length !== 1)
    refuse('"date_histogram" needs one of calendar_interval and fixed_interval.');
  const unit = CALENDAR.find(([name, short]) => [name, short].includes(calendar ?? either ?? ''))?.[2];
  if (calendar && !unit) refuse(`"${calendar}" is not a calendar interval.`);
  const interval = unit ?? durationOf(fixed ?? either ?? '');
  if (typeof interval === 'number' && interval <= 0) refuse('The interval must be more than zero.');
  return {
    by: 'calendar',
    ...aggregated(scope, given, 'date'),
    interval,
    zone: zoneOf(given.time_zone),
    offset: offset ? durationOf(offset) : 0,
    format: dateFormatter(given),
  };
}

function durationOf(text: string): number {
  const [, amount, unit = ''] =
    /^([+-]?\d{1,6})(ms|[smhd])$/.exec(text) ?? refuse(`"${text}" is not a duration, such as 90m.`);
  return Number(amount) * (MILLISECONDS[unit] ?? 1);
}
