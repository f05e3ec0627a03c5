import { BraidError } from '@braid/errors';
import { quote } from '../model/template.js';
import type { Column, Table } from './shape.js';
import type { Statement } from './statement.js';

export type Filter = Record<string, unknown>;

const OPERATORS: Record<string, string | undefined> = {
  eq: '=',
  ne: 'IS DISTINCT FROM',
  gt: '>',
  gte: '>=',
  lt: '<',
  lte: '<=',
};
const PATTERNS: Record<string, [string, string] | undefined> = {
  contains: ['%', '%'],
  startsWith: ['', '%'],
  endsWith: ['%', ''],
};

/** The conditions that a row must all meet. None for a filter that says nothing. */
export function conditionsOf(
  statement: Statement,
  table: Table,
  alias: string,
  filter: Filter | null | undefined,
): string[] {
  const nested = (each: Filter): string | undefined => {
    const conditions = conditionsOf(statement, table, alias, each);
    return conditions.length > 0 ? `(${conditions.join(' AND ')})` : undefined;
  };
  return Object.entries(filter ?? {}).flatMap(([key, value]): string[] => {
    if (value == null) return [];
    if (key === 'and') return (value as Filter[]).flatMap((each) => nested(each) ?? []);
    if (key === 'not') return [`${nested(value as Filter) ?? 'true'} IS NOT TRUE`];
    if (key === 'or')
      return [
        `(${(value as Filter[]).map((each) => nested(each) ?? emptyAlternative()).join(' OR ') || 'false'})`,
      ];
    const column = table.columns.get(key);
    return column
      ? Object.entries(value).map(([operator, operand]) =>
          compare(statement, column, alias, operator, operand),
        )
      : [];
  });
}

/** It would match every row, which in an update or a delete is rarely what was meant. */
function emptyAlternative(): never {
  throw new BraidError('VALIDATION_FAILED', 'Each filter in "or" needs at least one condition.');
}

function compare(
  statement: Statement,
  column: Column,
  alias: string,
  operator: string,
  operand: unknown,
): string {
  const field = `${alias}.${quote(column.name)}${column.scalar === 'JSON' ? '::jsonb' : ''}`;
  if (operand === null) {
    throw new BraidError(
      'VALIDATION_FAILED',
      `${column.field}.${operator} is null. To find empty values, use isNull: true.`,
    );
  }
  if (operator === 'isNull') return `${field} IS ${operand ? '' : 'NOT '}NULL`;
  if (operator === 'in') return `${field} = ANY (${statement.bind(operand)})`;
  if (operator === 'nin') return `(${field} = ANY (${statement.bind(operand)})) IS NOT TRUE`;
  const pattern = PATTERNS[operator];
  if (pattern)
    return `${field}::text LIKE ${statement.bind(pattern.join((operand as string).replace(/[\\%_]/g, '\\$&')))}`;
  return `${field} ${OPERATORS[operator] ?? '='} ${statement.bindColumn(column, operand)}`;
}
