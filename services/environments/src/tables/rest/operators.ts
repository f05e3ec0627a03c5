import { parseJson, withDoubles } from '@braid/json';
import type { Filter } from '../queries/filter.js';
import type { Column } from '../shape/shape.js';
import { invalidValue } from '../statements/row-error.js';
import { badRequest, splitList, unquote, unwrap } from './fields.js';
import { checkValue } from './values.js';

const RENAMED = new Map(
  Object.entries({
    equals: 'eq',
    not_equals: 'ne',
    starts_with: 'startsWith',
    ends_with: 'endsWith',
    not_in: 'nin',
  }),
);
const AS_IN_GRAPHQL = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'nin',
  'contains',
  'containsIgnoringCase',
  'startsWith',
  'endsWith',
  'containedBy',
  'overlaps',
  'hasKey',
];
const DAY_MS = 86_400_000;

const OTHER_OPERATORS =
  /^(is_empty|is_not_empty|isNull|between|today|yesterday|this_week|this_month|last_(days|weeks|months))$/;

/** Whether a parameter's value reads as `<operator>.<value>`. */
export function isComparison(text: string): boolean {
  const [name = ''] = text.split('.', 1);
  return RENAMED.has(name) || AS_IN_GRAPHQL.includes(name) || OTHER_OPERATORS.test(name);
}

/** One of REST's operators as a filter. A value from a URL is text, whatever its column. */
export function comparisonOf(column: Column, name: string, value: unknown): Filter {
  const { field } = column;
  const listOf = (): unknown[] => {
    const items: unknown = typeof value === 'string' ? splitList(unwrap(value)).map(unquote) : value;
    if (!Array.isArray(items)) throw badRequest(`"${name}" on "${column.name}" takes a list.`);
    return items.map((item) => operandOf(column, item));
  };

  if (name === 'is_empty' || name === 'is_not_empty' || name === 'isNull') {
    if (![true, false, 'true', 'false', ''].includes(value as string))
      throw badRequest(`"${name}" takes true or false.`);
    const blank = column.isArray
      ? []
      : ['text', 'varchar', 'bpchar', 'citext'].includes(column.typeName)
        ? ''
        : null;
    const blanks = blank === null || name === 'isNull' ? [] : [{ [field]: { eq: blank } }];
    const empty = { or: [{ [field]: { isNull: true } }, ...blanks] };
    return (String(value) !== 'false') === (name !== 'is_not_empty') ? empty : { not: empty };
  }
  if (name === 'between') {
    const [gte, lte, ...more] = listOf();
    if (lte === undefined || more.length > 0)
      throw badRequest('"between" takes two values, as in between.1,9.');
    return { [field]: { gte, lte } };
  }
  const period = periodOf(name, withDoubles(value));
  if (period) {
    if (!/^(date|timestamp)/.test(column.typeName))
      throw badRequest(`"${name}" needs a date, which "${column.name}" is not.`);
    return { [field]: period };
  }

  const operator = RENAMED.get(name) ?? name;
  if (!AS_IN_GRAPHQL.includes(operator))
    throw badRequest(`"${name}" is no operator. Write a filter as ${column.name}=equals.value.`);
  if (operator === 'hasKey') return { [field]: { hasKey: String(value) } };
  const takesList = operator === 'in' || operator === 'nin' || column.isArray;
  return { [field]: { [operator]: takesList ? listOf() : operandOf(column, value) } };
}

function operandOf(column: Column, value: unknown): unknown {
  if (typeof value !== 'string') return checkValue({ ...column, isArray: false }, value);
  if (value.includes('\0'))
    throw invalidValue(column.name, 'invalid_text', 'text cannot contain the NUL character');
  if (column.scalar !== 'JSON') return value;
  try {
    return parseJson(value);
  } catch {
    return value;
  }
}

/** In UTC. A week begins on Monday. */
function periodOf(name: string, value: unknown): Record<string, string> | undefined {
  const now = new Date();
  const [year, month, date] = [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
  const iso = (time: number): string => new Date(time).toISOString();
  const days = (first: number, length: number): Record<string, string> => ({
    gte: iso(Date.UTC(year, month, first)),
    lt: iso(Date.UTC(year, month, first + length)),
  });
  if (name === 'today') return days(date, 1);
  if (name === 'yesterday') return days(date - 1, 1);
  if (name === 'this_week') return days(date - ((now.getUTCDay() + 6) % 7), 7);
  if (name === 'this_month')
    return { gte: iso(Date.UTC(year, month, 1)), lt: iso(Date.UTC(year, month + 1, 1)) };
  if (!['last_days', 'last_weeks', 'last_months'].includes(name)) return undefined;

  if (!/^\d{1,4}$/.test(String(value))) throw badRequest(`"${name}" takes a whole number, as in ${name}.7.`);
  const count = Number(value);
  // The day after the end of a shorter month would otherwise spill into the next.
  const monthsAgo = Math.min(Date.UTC(year, month - count, date), Date.UTC(year, month - count + 1, 0));
  const daysBack =
    name === 'last_months'
      ? (Date.UTC(year, month, date) - monthsAgo) / DAY_MS
      : count * (name === 'last_weeks' ? 7 : 1);
  return { gte: iso(now.getTime() - daysBack * DAY_MS), lte: now.toISOString() };
}
