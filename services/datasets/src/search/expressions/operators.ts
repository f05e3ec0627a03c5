import { convert, dataTypeOf, type Kind, widen } from '../../storage/kinds.js';
import { refuseAt, type Token } from './tokens.js';

/** A compiled part of an expression. */
export interface Value {
  sql: string;
  kind: Kind;
  /** Painless cuts the fraction off when it divides one of these by another. A field's number is never one. */
  isLong?: boolean;
}

export const NOTHING: Value = { sql: 'NULL', kind: 'empty' };

const COMPARISONS: Record<string, string | undefined> = {
  '==': 'IS NOT DISTINCT FROM',
  '=': 'IS NOT DISTINCT FROM',
  '!=': 'IS DISTINCT FROM',
  '<>': 'IS DISTINCT FROM',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const isDate = ({ kind }: Value): boolean => dataTypeOf(kind) === 'date';

/** The value's SQL as `kind`. Anything can be a text, and a text can be a date. */
export function coerce(value: Value, kind: Kind, at: Token): string {
  const [given, wanted] = [dataTypeOf(value.kind), dataTypeOf(kind)];
  const fits =
    value.kind === 'empty' ||
    given === wanted ||
    kind === 'string' ||
    (given === 'string' && wanted === 'date');
  if (!fits) refuseAt(at, `"${at.text}" needs a ${wanted}, and is given a ${given}`);
  return convert(value.sql, value.kind, kind);
}

/** A row without a value meets no condition. */
export function condition(value: Value, at: Token): string {
  return `coalesce(${coerce(value, 'boolean', at)}, false)`;
}

/** The values as one kind, for the branches of a choice. */
export function unify(values: Value[]): { kind: Kind; sqls: string[] } {
  const kind = values.reduce<Kind>((widest, value) => widen(widest, value.kind), 'empty');
  return { kind, sqls: values.map((value) => convert(value.sql, value.kind, kind)) };
}

export function choose(test: string, then: Value, otherwise: Value): Value {
  const { kind, sqls } = unify([then, otherwise]);
  return { kind, sql: `CASE WHEN ${test} THEN ${sqls.join(' ELSE ')} END` };
}

export function firstOf(values: Value[]): Value {
  const { kind, sqls } = unify(values);
  return { kind, sql: `coalesce(${sqls.join(', ')})` };
}

export function combine(at: Token, left: Value, right: Value): Value {
  const operator = at.text.toLowerCase();
  const isText = left.kind === 'string' || right.kind === 'string';
  if (isText && (operator === '+' || operator === '||')) {
    return { kind: 'string', sql: `(${coerce(left, 'string', at)} || ${coerce(right, 'string', at)})` };
  }
  if (['&&', 'and', '||', 'or'].includes(operator)) {
    const word = operator === '&&' || operator === 'and' ? 'AND' : 'OR';
    return { kind: 'boolean', sql: `(${condition(left, at)} ${word} ${condition(right, at)})` };
  }
  const comparison = COMPARISONS[operator];
  return comparison ? compare(at, comparison, left, right) : calculate(at, left, right);
}

export function compare(at: Token, comparison: string, left: Value, right: Value): Value {
  const known = [left, right].filter(({ kind }) => kind !== 'empty');
  const typed = known.find(({ kind }) => kind !== 'string')?.kind ?? 'string';
  const widest = isDate({ ...left, kind: typed }) ? 'instant' : typed;
  const isWhole = known.every(({ kind }) => kind === 'integer');
  const kind = dataTypeOf(widest) === 'number' && !isWhole ? 'double' : widest;
  return { kind: 'boolean', sql: `(${coerce(left, kind, at)} ${comparison} ${coerce(right, kind, at)})` };
}

/** Dates count in milliseconds. A division by zero gives no value. */
function calculate(at: Token, left: Value, right: Value): Value {
  const operator = at.text;
  if (isDate(left) && (operator === '+' || operator === '-')) {
    const milliseconds = (value: Value): Value =>
      isDate(value) ? { kind: 'integer', sql: `epoch_ms(${value.sql})` } : value;
    const result = calculate(at, milliseconds(left), milliseconds(right));
    return isDate(right) ? result : { kind: 'instant', sql: convert(result.sql, result.kind, 'instant') };
  }
  const isLong = left.isLong && right.isLong;
  const isWhole = left.kind === 'integer' && right.kind === 'integer' && (operator !== '/' || isLong);
  const kind = isWhole ? 'integer' : 'double';
  const [a, b] = [coerce(left, kind, at), coerce(right, kind, at)];
  if (operator !== '/' && operator !== '%') return { kind, isLong, sql: `(${a} ${operator} ${b})` };
  return { kind, isLong, sql: `(${a} ${operator === '/' && isWhole ? '//' : operator} nullif(${b}, 0))` };
}
