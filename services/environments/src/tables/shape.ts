import { camelCase, nameGiver, pascalCase } from './names.js';
import type { CatalogColumn, CatalogTable } from './read-tables.js';
import { scalarOf, type ScalarName } from './scalars.js';

export interface Column extends CatalogColumn {
  field: string;
  scalar: ScalarName;
}

export interface Relation {
  field: string;
  toMany: boolean;
  table: Table;
  /** Pairs of a column of this table and one of the other. */
  on: [own: string, other: string][];
}

/** A table or view, with its GraphQL names. For `order_items`, `field` is `orderItems` and `type` is `OrderItemsRow`. */
export interface Table {
  name: string;
  field: string;
  type: string;
  isView: boolean;
  /** By field name. */
  columns: Map<string, Column>;
  relations: Map<string, Relation>;
  primaryKey: Column[];
}

export function shapeTables(catalog: CatalogTable[]): Table[] {
  const tableName = nameGiver();
  const shaped = catalog
    .filter(({ columns }) => columns.length > 0)
    .map((source) => {
      const fieldName = nameGiver('and', 'or', 'not');
      const columns = source.columns.map((column) => ({
        ...column,
        field: fieldName(camelCase(column.name)),
        scalar: scalarOf(column.typeName),
      }));
      const field = tableName(camelCase(source.name));
      const table: Table = {
        name: source.name,
        field,
        type: `${pascalCase(field)}Row`,
        isView: source.isView,
        columns: new Map(columns.map((column) => [column.field, column])),
        relations: new Map(),
        primaryKey: (source.primaryKey ?? []).flatMap((key) => columns.filter(({ name }) => name === key)),
      };
      return { table, source, fieldName };
    });

  const byName = new Map(shaped.map((each) => [each.table.name, each]));
  for (const child of shaped) {
    for (const { columns, table, references } of child.source.foreignKeys) {
      const parent = byName.get(table);
      if (!parent) continue;
      const by = `By${columns.map((column) => pascalCase(camelCase(column))).join('And')}`;
      const stem =
        columns.length === 1
          ? camelCase(columns.join().replace(/(?<=.)(_id|_ID|Id)$/, ''))
          : parent.table.field;
      const toOne = child.fieldName(stem, `${parent.table.field}${by}`);
      const toMany = parent.fieldName(`${child.table.field}Rows`, `${child.table.field}Rows${by}`);
      const on = columns.map((column, index): [string, string] => [column, references[index] ?? '']);
      child.table.relations.set(toOne, { field: toOne, toMany: false, table: parent.table, on });
      parent.table.relations.set(toMany, {
        field: toMany,
        toMany: true,
        table: child.table,
        on: on.map(([a, b]) => [b, a]),
      });
    }
  }
  return shaped.map(({ table }) => table);
}
