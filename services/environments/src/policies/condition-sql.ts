import { bindVariables, type Comparison, type Condition } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import { compare } from '../tables/compare.js';
import type { Table } from '../tables/shape.js';
import { allOf, type Statement } from '../tables/statement.js';

/** A policy's criteria as SQL. They see every column, whatever the viewer may read. */
export function conditionSql(
  statement: Statement,
  table: Table,
  alias: string,
  condition: Condition,
): string {
  if (condition.kind === 'comparison') return comparisonSql(statement, table, alias, condition);
  if (condition.kind === 'not')
    return `(${conditionSql(statement, table, alias, condition.condition)}) IS NOT TRUE`;
  const parts = condition.conditions.map((each) => conditionSql(statement, table, alias, each));
  return `(${condition.kind === 'or' ? parts.join(' OR ') : allOf(parts)})`;
}

function comparisonSql(
  statement: Statement,
  table: Table,
  alias: string,
  { field, operator, operand }: Comparison,
): string {
  const column = table.columnsByName.get(field);
  if (!column) throw new BraidError('VALIDATION_FAILED', `Table "${table.name}" has no column "${field}".`);
  const sql = `${alias}.${column.sql}`;
  if (operator === '$exists') return compare(statement, column, sql, 'isNull', !operand);

  const value = bindVariables(operand, statement.viewer.variables);
  if (column.isArray && ['$contains', '$in', '$nin'].includes(operator)) {
    const shared = compare(
      statement,
      column,
      sql,
      operator === '$contains' ? 'contains' : 'overlaps',
      [value].flat(),
    );
    return operator === '$nin' ? `(${shared}) IS NOT TRUE` : shared;
  }
  if (Array.isArray(value) !== (operator === '$in' || operator === '$nin'))
    throw new BraidError(
      'VALIDATION_FAILED',
      `${operator} on "${field}" takes ${Array.isArray(value) ? 'one value' : 'a list'}.`,
    );
  return compare(statement, column, sql, operator.slice(1), value);
}
