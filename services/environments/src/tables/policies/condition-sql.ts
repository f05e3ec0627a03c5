import { bindVariables, type Comparison, type Condition } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import type { Column, Table } from '../shape/shape.js';
import { compare } from '../statements/compare.js';
import { allOf, type Statement } from '../statements/statement.js';

type Columns = Pick<Table, 'name' | 'columnsByName'>;

const INTEGER_BITS = new Map(Object.entries({ int2: 16, int4: 32, int8: 64 }));

const isNumberOrBoolean = (value: unknown): boolean => ['number', 'boolean'].includes(typeof value);

/** SQL compares an integer with 4.5, but a parameter would be read as the column's own type. */
function needsNumeric({ typeName }: Column, value: unknown): boolean {
  const bits = INTEGER_BITS.get(typeName);
  if (!bits) return false;
  const fits = (each: unknown): boolean =>
    /^-?\d+$/.test(String(each)) && BigInt.asIntN(bits, BigInt(String(each))) === BigInt(String(each));
  // A variable that has no value leaves the comparison as it is.
  return ![value].flat().every((each) => each === undefined || fits(each));
}

/** The criteria of a policy or a webhook as SQL. They see every column, whatever the viewer may read. */
export function conditionSql(
  statement: Statement,
  table: Columns,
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
  table: Columns,
  alias: string,
  { field, operator, operand }: Comparison,
): string {
  const column = table.columnsByName.get(field);
  if (!column) throw new BraidError('VALIDATION_FAILED', `Table "${table.name}" has no column "${field}".`);
  const plain = `${alias}.${column.sql}`;
  if (operator === '$exists') return compare(statement, column, plain, 'isNull', !operand);

  const value = bindVariables(operand, statement.viewer.variables);
  if (operator === '$contains' && !column.isArray) {
    const isText = column.scalar !== 'JSON' && isNumberOrBoolean(value);
    return compare(statement, column, plain, 'contains', isText ? String(value) : value);
  }

  const sql = needsNumeric(column, value) ? `${plain}::numeric${column.isArray ? '[]' : ''}` : plain;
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
