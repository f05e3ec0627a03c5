import type { Comparison, Condition } from './criteria.js';

/** A number as its digits, for those that a JavaScript number would round. */
export class ExactNumber {
  constructor(readonly digits: string) {}
}

const DECIMAL = /^(-?\d+)(?:\.(\d+))?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Tests one record in memory. As in SQL, an empty value meets only `$ne`, `$nin` and `$exists: false`. */
export function matches(condition: Condition, valueOf: (field: string) => unknown): boolean {
  switch (condition.kind) {
    case 'and':
      return condition.conditions.every((each) => matches(each, valueOf));
    case 'or':
      return condition.conditions.some((each) => matches(each, valueOf));
    case 'not':
      return !matches(condition.condition, valueOf);
    case 'comparison':
      return meets(valueOf(condition.field), condition);
  }
}

function meets(value: unknown, { operator, operand }: Comparison): boolean {
  const equals = (other: unknown): boolean => order(value, other) === 0;
  const isListed = (): boolean => Array.isArray(operand) && operand.some(equals);
  const tests: Record<Comparison['operator'], () => boolean> = {
    $eq: () => equals(operand),
    $ne: () => !equals(operand),
    $gt: () => order(value, operand) > 0,
    $gte: () => order(value, operand) >= 0,
    $lt: () => order(value, operand) < 0,
    $lte: () => order(value, operand) <= 0,
    $in: isListed,
    $nin: () => !isListed(),
    $exists: () => (value != null) === operand,
    $contains: () =>
      Array.isArray(value)
        ? value.map(String).includes(String(operand))
        : typeof value === 'string' && value.includes(String(operand)),
  };
  return tests[operator]();
}

/** Negative, zero or positive. NaN when the two cannot be compared. */
function order(value: unknown, operand: unknown): number {
  const other = String(operand);
  if (value instanceof ExactNumber) return compareNumbers(value.digits, other);
  if (typeof value === 'number') return compareNumbers(String(value), other);
  if (typeof value !== 'string' && typeof value !== 'boolean') return NaN;
  const own = String(value);
  if (INSTANT.test(own) && INSTANT.test(other)) return Date.parse(own) - Date.parse(other);
  return Number(own > other) - Number(own < other);
}

function compareNumbers(a: string, b: string): number {
  const [left, right] = [DECIMAL.exec(a), DECIMAL.exec(b)];
  if (!left || !right) return Number.parseFloat(a) - Number.parseFloat(b);
  const scale = Math.max(left[2]?.length ?? 0, right[2]?.length ?? 0);
  const scaled = ([, whole = '', fraction = '']: RegExpExecArray): bigint =>
    BigInt(whole + fraction.padEnd(scale, '0'));
  return Number(scaled(left) - scaled(right));
}
