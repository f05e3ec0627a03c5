import { readColumn } from '../policies/enforce.js';
import type { Column, Table } from '../shape/shape.js';
import { jsonObject, jsonValue } from '../statements/json.js';
import type { Selected } from '../statements/selection.js';
import type { Statement } from '../statements/statement.js';

const ORDERED_TEXT = new Set([
  'text',
  'varchar',
  'bpchar',
  'citext',
  'date',
  'time',
  'timetz',
  'timestamp',
  'timestamptz',
  'interval',
]);

/** The column as the aggregate returns it, or undefined if the aggregate does not apply. */
function resultOf(aggregate: string, column: Column): Column | undefined {
  if (column.isArray) return undefined;
  const isNumber = ['Int', 'BigInt', 'Decimal', 'Float'].includes(column.scalar);
  if (aggregate === 'min' || aggregate === 'max')
    return isNumber || ORDERED_TEXT.has(column.typeName) ? column : undefined;
  if (!isNumber) return undefined;
  // A sum outgrows Int, and an average is no whole number.
  return column.scalar === 'Float' ? column : { ...column, scalar: 'Decimal', type: 'Decimal' };
}

export function aggregatesOf(table: Table): { name: string; columns: Column[] }[] {
  return ['sum', 'avg', 'min', 'max']
    .map((name) => ({
      name,
      columns: [...table.columns.values()].flatMap((column) => resultOf(name, column) ?? []),
    }))
    .filter(({ columns }) => columns.length > 0);
}

/** `rows` is the FROM and WHERE of all matching rows. */
export function aggregateJson(
  statement: Statement,
  table: Table,
  alias: string,
  rows: string,
  selected: Selected[],
): string {
  const json = jsonObject(selected, ({ name: aggregate, children }) =>
    aggregate === 'count'
      ? 'count(*)'
      : jsonObject(children, ({ name }) => {
          const column = table.columns.get(name);
          const result = column && resultOf(aggregate, column);
          return result
            ? jsonValue(result, `${aggregate}(${readColumn(statement, table, alias, column)})`)
            : `'null'`;
        }),
  );
  // The empty grouping makes it one row even when only __typename is asked for.
  return `(SELECT ${json} ${rows} GROUP BY ())`;
}
