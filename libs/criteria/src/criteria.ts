import { BraidError } from '@braid/errors';

const OPERATORS = [
  '$eq',
  '$ne',
  '$gt',
  '$gte',
  '$lt',
  '$lte',
  '$in',
  '$nin',
  '$exists',
  '$contains',
] as const;
const MAX_DEPTH = 20;
const MAX_COMPARISONS = 500;

/** As users write them. `parseCriteria` checks them. */
export type Criteria = Record<string, unknown>;

export type Operator = (typeof OPERATORS)[number];

export interface Comparison {
  kind: 'comparison';
  field: string;
  operator: Operator;
  operand: unknown;
}

export type Condition =
  Comparison | { kind: 'and' | 'or'; conditions: Condition[] } | { kind: 'not'; condition: Condition };

/** Reads criteria such as `{ status: "open", total: { $gte: 10 } }`. */
export function parseCriteria(criteria: unknown): Condition {
  const condition = parseTableCriteria(criteria);
  const nested = comparisonsOf(condition).find(
    ({ operator, operand }) => operator === '$contains' && !isScalar(operand),
  );
  if (nested) refuse(`$contains on "${nested.field}" takes one value`);
  return condition;
}

/** The same for a table's rows, where `$contains` also takes an object or a list that is part of a JSON column. */
export function parseTableCriteria(criteria: unknown): Condition {
  const condition = parseObject(criteria, 0);
  if (comparisonsOf(condition).length > MAX_COMPARISONS)
    refuse(`they hold more than ${MAX_COMPARISONS} comparisons`);
  return condition;
}

export function comparisonsOf(condition: Condition): Comparison[] {
  if (condition.kind === 'comparison') return [condition];
  return (condition.kind === 'not' ? [condition.condition] : condition.conditions).flatMap(comparisonsOf);
}

export function fieldsOf(condition: Condition): string[] {
  return [...new Set(comparisonsOf(condition).map(({ field }) => field))];
}

function refuse(reason: string): never {
  throw new BraidError('VALIDATION_FAILED', `The criteria are not valid: ${reason}.`);
}

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseObject(criteria: unknown, depth: number): Condition {
  if (!isObject(criteria)) refuse('expected an object');
  if (depth > MAX_DEPTH) refuse(`they nest more than ${MAX_DEPTH} deep`);
  const conditions = Object.entries(criteria).flatMap(([key, value]): Condition[] => {
    if (key === '$not') return [{ kind: 'not', condition: parseObject(value, depth + 1) }];
    if (key === '$and' || key === '$or') {
      if (!Array.isArray(value) || value.length === 0) refuse(`${key} takes a list that is not empty`);
      return [
        { kind: key === '$or' ? 'or' : 'and', conditions: value.map((each) => parseObject(each, depth + 1)) },
      ];
    }
    if (key.startsWith('$')) refuse(`${key} is not $and, $or or $not`);
    if (!isObject(value)) return [parseComparison(key, '$eq', value)];
    if (Object.keys(value).length === 0) refuse(`"${key}" has no operator`);
    return Object.entries(value).map(([operator, operand]) => parseComparison(key, operator, operand));
  });
  return { kind: 'and', conditions };
}

function parseComparison(field: string, name: string, operand: unknown): Comparison {
  const operator = OPERATORS.find((each) => each === name);
  if (!operator) refuse(`"${name}" on "${field}" is none of ${OPERATORS.join(' ')}`);
  if (operator === '$exists') {
    if (typeof operand !== 'boolean') refuse(`$exists on "${field}" takes true or false`);
  } else if (operator === '$in' || operator === '$nin') {
    const isVariable = typeof operand === 'string' && operand.startsWith('$user.');
    if (!isVariable && !(Array.isArray(operand) && operand.every(isScalar)))
      refuse(`${operator} on "${field}" takes a list of values`);
  } else if (operand === null && (operator === '$eq' || operator === '$ne')) {
    return { kind: 'comparison', field, operator: '$exists', operand: operator === '$ne' };
  } else if (operator === '$contains' ? operand === null : !isScalar(operand))
    refuse(`${operator} on "${field}" takes one value`);
  return { kind: 'comparison', field, operator, operand };
}
