import { refuse } from '@braid/errors';
import type { DateTime } from 'luxon';

const EXPRESSION = /^([A-Z_]+)((?:\s*[+-]\s*\d{1,5}\s*(?:MINUTE|HOUR|DAY|WEEK|MONTH|QUARTER|YEAR)S?)*)$/;
const ANCHOR =
  /^(?:(START|END)_OF_(WEEK|MONTH|(?:FISCAL_)?(?:QUARTER|YEAR))|CURRENT_(MONTH|(?:FISCAL_)?(?:QUARTER|YEAR))|TODAY|YESTERDAY|TOMORROW|NOW)$/;

/**
 * `TODAY - 7 DAYS` and the like, as a date. NOW gives an instant, and the CURRENT_ ones a number.
 * A fiscal year has the number of the calendar year in which it ends.
 */
export function evaluate(expression: string, now: DateTime, fiscalStartMonth: number): string | number {
  const [, anchor = '', steps = ''] = EXPRESSION.exec(expression.trim().toUpperCase()) ?? [];
  const [, edge, period, current] =
    ANCHOR.exec(anchor) ??
    refuse(
      `"${expression}" is not a date expression, such as TODAY - 7 DAYS, START_OF_MONTH or CURRENT_FISCAL_YEAR.`,
    );
  const shift = (date: DateTime): DateTime =>
    [...steps.matchAll(/([+-])\s*(\d+)\s*([A-Z]+)/g)].reduce(
      (moved, [, sign = '', amount = '', unit = '']) =>
        moved.plus({ [unit.toLowerCase()]: Number(sign + amount) }),
      date,
    );
  const name = period ?? current ?? '';
  const lead = { months: name.startsWith('FISCAL_') ? (13 - fiscalStartMonth) % 12 : 0 };
  const unit = name.replace('FISCAL_', '').toLowerCase() as 'week' | 'month' | 'quarter' | 'year';

  if (current)
    return shift(now)
      .plus(lead)
      .get(unit === 'week' ? 'weekNumber' : unit);
  if (anchor === 'NOW') return shift(now).toISO() ?? '';
  if (!edge)
    return (
      shift(now.startOf('day').plus({ days: { YESTERDAY: -1, TOMORROW: 1 }[anchor] ?? 0 })).toISODate() ?? ''
    );
  const start = now.plus(lead).startOf(unit).minus(lead);
  // Counted from the next period's first day, the end of last month is right whatever the two months' lengths.
  return (
    (edge === 'START' ? shift(start) : shift(start.plus({ [unit]: 1 })).minus({ days: 1 })).toISODate() ?? ''
  );
}
