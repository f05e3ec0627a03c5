import { refuse } from '@braid/errors';
import { DateTime, type DateTimeUnit, Info } from 'luxon';

export interface DateOptions {
  format?: string;
  time_zone?: string;
}

const UNITS: Record<string, DateTimeUnit | undefined> = {
  y: 'year',
  M: 'month',
  w: 'week',
  d: 'day',
  h: 'hour',
  H: 'hour',
  m: 'minute',
  s: 'second',
};
const ISO = /^\d{4}(-\d\d(-\d\d(T\d\d(:\d\d(:\d\d([.,]\d+)?)?)?(Z|[+-]\d\d(:?\d\d)?)?)?)?)?$/;
const ISO_NAMES = /^(strict_)?date(_optional)?_time$/;
const PATTERNS: Record<string, string | undefined> = {
  date: 'yyyy-MM-dd',
  year_month_day: 'yyyy-MM-dd',
  year_month: 'yyyy-MM',
  year: 'yyyy',
  basic_date: 'yyyyMMdd',
};

export function zoneOf(name = 'UTC'): string {
  if (name === 'Z') return 'UTC';
  const zone = Info.normalizeZone(
    /^[+-]\d/.test(name) ? `UTC${name.replace(/^(.\d\d)(\d\d)$/, '$1:$2')}` : name,
  );
  if (!zone.isValid || zone.type === 'system') refuse(`"${name}" is not a time zone.`);
  return zone.name;
}

/** A Java date pattern as Luxon's. The two agree on the letters that are let through. */
function patternOf(format: string): string {
  const pattern = PATTERNS[format.replace(/^strict_/, '')] ?? format.replaceAll('u', 'y');
  if (!/^(?:'[^']*'|XXX|[yMdEHhmsSa]|[^a-zA-Z'])+$/.test(pattern))
    refuse(`The date format "${format}" is not supported.`);
  return pattern.replace('XXX', 'ZZ');
}

export function dateFormatter({
  format = 'date_time',
  time_zone,
}: DateOptions): (milliseconds: number) => string {
  const zone = zoneOf(time_zone);
  const [first = ''] = format.split('||');
  if (first === 'epoch_millis') return String;
  if (first === 'epoch_second') return (milliseconds) => String(milliseconds / 1000);
  const pattern = ISO_NAMES.test(first) ? undefined : patternOf(first);
  return (milliseconds) => {
    const date = DateTime.fromMillis(milliseconds, { zone, locale: 'en-US' });
    return pattern ? date.toFormat(pattern) : (date.toISO() ?? '').replace('+00:00', 'Z');
  };
}

/**
 * A date, or date math such as `now-1M/d`, in milliseconds. Undefined if it is neither.
 * With `roundUp`, a time that is left out or rounded away is as late as it can be.
 */
export function readDate(
  value: unknown,
  now: number,
  options: DateOptions = {},
  roundUp = false,
): number | undefined {
  if (typeof value === 'number' && !options.format)
    return Math.abs(value) < 1e14 ? Math.trunc(value) : undefined;
  const text = String(value);
  const zone = zoneOf(options.time_zone);
  const [anchor = '', math = ''] = text.startsWith('now') ? ['now', text.slice(3)] : text.split('||');
  let date =
    anchor === 'now'
      ? DateTime.fromMillis(now, { zone })
      : readAnchor(anchor, zone, options.format, roundUp && !text.includes('||'));
  if (!date || !/^([+-]\d{0,6}[yMwdhHms]|\/[yMwdhHms])*$/.test(math)) return undefined;
  for (const [, operator, amount, letter = ''] of math.matchAll(/([-+/])(\d*)(\w)/g)) {
    const unit = UNITS[letter] ?? 'day';
    if (operator === '/') date = roundUp ? date.endOf(unit) : date.startOf(unit);
    else date = date.plus({ [unit]: Number(amount || 1) * (operator === '-' ? -1 : 1) });
  }
  return date.isValid && Math.abs(date.toMillis()) < 1e15 ? date.toMillis() : undefined;
}

function readAnchor(
  text: string,
  zone: string,
  formats = 'date_time||epoch_millis',
  roundUp = false,
): DateTime | undefined {
  for (const format of formats.split('||')) {
    let date: DateTime | undefined;
    let given = 'HmsS';
    if (format.startsWith('epoch_')) {
      const scale = format === 'epoch_second' ? 1000 : 1;
      if (/^-?\d+$/.test(text))
        date = DateTime.fromMillis(Number(text) * scale + (roundUp ? scale - 1 : 0), { zone });
    } else if (ISO_NAMES.test(format)) {
      const parts = ISO.exec(text.replace(' ', 'T'));
      if (parts) date = DateTime.fromISO(parts[0], { zone });
      given = given.slice(0, [3, 4, 5, 6].filter((group) => parts?.[group]).length);
    } else {
      given = patternOf(format).replace('h', 'H');
      date = DateTime.fromFormat(text, patternOf(format), { zone, locale: 'en-US' });
    }
    if (!date?.isValid) continue;
    const finest = (['S', 's', 'm', 'H'] as const).find((letter) => given.includes(letter)) ?? 'd';
    return roundUp && finest !== 'S' ? date.endOf(UNITS[finest] ?? 'day') : date;
  }
  return undefined;
}
