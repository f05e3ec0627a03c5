import { BraidError } from '@braid/errors';
import { stringifyJson } from '@braid/json';
import type { Column } from '../shape/shape.js';
import type { Statement } from './statement.js';

const OPERATORS = new Map(
  Object.entries({ eq: '=', ne: 'IS DISTINCT FROM', gt: '>', gte: '>=', lt: '<', lte: '<=' }),
);
const LIST_OPERATORS = new Map(Object.entries({ contains: '@>', containedBy: '<@', overlaps: '&&' }));
const PATTERNS = new Map(
  Object.entries({
    contains: ['LIKE', '%', '%'],
    containsIgnoringCase: ['ILIKE', '%', '%'],
    startsWith: ['LIKE', '', '%'],
    endsWith: ['LIKE', '%', ''],
  }),
);
/** PostgreSQL cannot sort these, or cannot compare them with a parameter. */
const COMPARED_AS_TEXT = new Set([
  'record',
  'xml',
  'point',
  'line',
  'lseg',
  'box',
  'path',
  'polygon',
  'circle',
  'jsonpath',
]);

/** The column's value in a type that has equality and an order. */
export function comparable({ typeName, isArray, labels, sqlType }: Column, sql: string): string {
  const brackets = isArray ? '[]' : '';
  if (typeName === 'json') return `${sql}::jsonb${brackets}`;
  if (COMPARED_AS_TEXT.has(typeName)) return `${sql}::text${brackets}`;
  // A domain over an enum has no operators of its own.
  return labels ? `${sql}::${sqlType}${brackets}` : sql;
}

export function compare(
  statement: Statement,
  column: Column,
  sql: string,
  operator: string,
  operand: unknown,
): string {
  if (operand === null)
    throw new BraidError(
      'VALIDATION_FAILED',
      `${column.field}.${operator} is null. To find empty values, use isNull: true.`,
    );
  if (operator === 'isNull') return `${sql} IS ${operand ? '' : 'NOT '}NULL`;
  const value = comparable(column, sql);
  const isJson = column.scalar === 'JSON';

  const plain =
    OPERATORS.get(operator) ?? (column.isArray || isJson ? LIST_OPERATORS.get(operator) : undefined);
  if (plain) return `${value} ${plain} ${statement.bindColumn(column, operand)}`;
  if ((operator === 'in' || operator === 'nin') && Array.isArray(operand) && !column.isArray) {
    const isIn = `${value} = ANY (${statement.bind(isJson ? operand.map((each) => stringifyJson(each)) : operand, column)})`;
    return operator === 'in' ? isIn : `(${isIn}) IS NOT TRUE`;
  }
  if (operator === 'hasKey' && isJson) return `${value} ? ${statement.bind(operand, column)}`;
  const [like, before = '', after = ''] = PATTERNS.get(operator) ?? [];
  if (like && typeof operand === 'string')
    return `${sql}::text ${column.typeName === 'citext' ? 'ILIKE' : like} ${statement.bind(before + operand.replace(/[\\%_]/g, '\\$&') + after, column)}`;
  throw new BraidError(
    'VALIDATION_FAILED',
    `"${operator}" does not apply to ${column.field} with this value.`,
  );
}
