import { quote } from '../../schema/model/template.js';
import type { Grant, PolicyOperation } from './grant.js';
import { camelCase, nameGiver, pascalCase } from './names.js';
import type { CatalogColumn, CatalogTable } from './read-tables.js';
import { type ScalarName, scalarOf } from './scalars.js';

export interface Column extends CatalogColumn {
  field: string;
  /** Its name, quoted. */
  sql: string;
  scalar: ScalarName;
  /** The scalar, or the name of its GraphQL enum. */
  type: string;
}

export interface UniqueKey {
  columns: Column[];
  /** `NULLS NOT DISTINCT`. */
  nullsMatch: boolean;
}

export interface Relation {
  field: string;
  toMany: boolean;
  table: Table;
  /** Pairs of a column of this table and one of the other. */
  on: [own: Column, other: Column][];
}

/** A table or view, with its GraphQL names. For `order_items`, `field` is `orderItems` and `type` is `OrderItemsRow`. */
export interface Table extends Pick<CatalogTable, 'name' | 'isView' | 'constraints'> {
  /** With its schema, since pg_catalog would win over a table or row type of the same name. */
  sql: string;
  field: string;
  type: string;
  /** By field name. */
  columns: Map<string, Column>;
  /** By SQL name. */
  columnsByName: Map<string, Column>;
  relations: Map<string, Relation>;
  primaryKey: Column[];
  uniqueKeys: UniqueKey[];
  grants: Record<PolicyOperation, Grant[]>;
}

export function writableColumns({ isView, columns }: Table): Column[] {
  return isView ? [] : [...columns.values()].filter(({ isGenerated }) => !isGenerated);
}

const isEnumValue = (label: string): boolean => /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(label);

/** `catalog` has the oldest table first, so that a new one never takes a name from an older one. */
export function shapeTables(schemaName: string, catalog: CatalogTable[]): Table[] {
  const tableName = nameGiver();
  const enumName = nameGiver();
  const enums = new Map<string, string>();
  const typeOf = ({ labels, typeName }: CatalogColumn): string => {
    if (!labels?.every(isEnumValue)) return scalarOf(typeName);
    const name = enums.get(typeName) ?? `${pascalCase(enumName(camelCase(typeName)))}Enum`;
    enums.set(typeName, name);
    return name;
  };

  const shaped = catalog
    .filter(({ columns }) => columns.length > 0)
    .map((source) => {
      const fieldName = nameGiver('and', 'or', 'not');
      const columns = source.columns.map((column) => ({
        ...column,
        field: fieldName(camelCase(column.name)),
        sql: quote(column.name),
        scalar: scalarOf(column.typeName),
        type: typeOf(column),
      }));
      const columnsNamed = (names: string[]): Column[] =>
        names.flatMap((each) => columns.filter(({ name }) => name === each));
      const field = tableName(camelCase(source.name));
      const table: Table = {
        name: source.name,
        sql: `${schemaName}.${quote(source.name)}`,
        field,
        type: `${pascalCase(field)}Row`,
        isView: source.isView,
        constraints: source.constraints,
        columns: new Map(columns.map((column) => [column.field, column])),
        columnsByName: new Map(columns.map((column) => [column.name, column])),
        relations: new Map(),
        primaryKey: columnsNamed(source.primaryKey ?? []),
        uniqueKeys: source.uniqueKeys.map((key) => ({ ...key, columns: columnsNamed(key.columns) })),
        grants: { READ: [], INSERT: [], UPDATE: [], DELETE: [] },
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
      const on = columns.flatMap((name, index): Relation['on'] => {
        const own = child.table.columnsByName.get(name);
        const other = parent.table.columnsByName.get(references[index] ?? '');
        return own && other ? [[own, other]] : [];
      });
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
