import { graphOf } from '../../schema/model/graph.js';
import {
  inBuildOrder,
  isForeignKey,
  isPrimaryKey,
  type Model,
  type SchemaObject,
} from '../../schema/model/model.js';
import { referencesIn } from '../../schema/model/template.js';
import type { CatalogColumn, CatalogTable } from '../../tables/shape/read-tables.js';

/** The types that are no String in GraphQL, from SQL's name to the catalog's. */
const TYPE_NAMES = new Map(
  Object.entries({
    smallint: 'int2',
    integer: 'int4',
    bigint: 'int8',
    real: 'float4',
    'double precision': 'float8',
    boolean: 'bool',
    'timestamp with time zone': 'timestamptz',
    'timestamp without time zone': 'timestamp',
    'time without time zone': 'time',
    'character varying': 'varchar',
    character: 'bpchar',
  }),
);

/** A model does not have the types of a view's columns. */
export type ViewColumns = (view: SchemaObject) => CatalogColumn[];

/** What `readTables` would find of these tables if the environment had this model, as far as GraphQL shows it. */
export function predictCatalog(model: Model, tableIds: string[], viewColumns: ViewColumns): CatalogTable[] {
  const graph = graphOf(model);
  const childrenOf = (id: string): SchemaObject[] => inBuildOrder(graph.childrenOf(id));
  const nameOf = ({ attributes }: SchemaObject): string => attributes.name;
  const namedIn = ({ attributes }: SchemaObject): SchemaObject[] =>
    referencesIn(attributes.definition).flatMap((id) => model[id] ?? []);

  function typeOf(template = ''): Pick<CatalogColumn, 'typeName' | 'labels' | 'isArray'> {
    const isArray = template.endsWith('[]');
    const own = model[referencesIn(template)[0] ?? ''];
    if (own?.kind === 'enum')
      return { typeName: nameOf(own), labels: childrenOf(own.id).map(nameOf), isArray };
    if (own?.kind === 'domain') return typeOf(`${own.attributes.type ?? ''}${isArray ? '[]' : ''}`);
    const name = template.replace(/\(.*?\)|\[\]/g, '');
    return { typeName: TYPE_NAMES.get(name) ?? name, labels: null, isArray };
  }

  const columnOf = ({ attributes: { name, type, notNull, ...rest } }: SchemaObject): CatalogColumn => ({
    ...typeOf(type),
    name,
    sqlType: '',
    collation: null,
    maxLength: null,
    wholeDigits: null,
    notNull: notNull !== undefined,
    hasDefault: (rest.default ?? rest.identity) !== undefined,
    isGenerated: rest.generated !== undefined || rest.identity === 'ALWAYS',
    isComputed: rest.generated !== undefined,
  });

  return tableIds.flatMap((id): CatalogTable[] => {
    const table = model[id];
    if (!table || table.attributes.partitionOf) return [];
    const [children, isView] = [childrenOf(id), table.kind === 'view'];
    const key = children.find(isPrimaryKey);
    const foreignKeys = children.filter(isForeignKey).map((constraint) => {
      const named = namedIn(constraint);
      const at = named.findIndex(({ kind }) => kind === 'table');
      const [other = '', ...references] = named.slice(at).map(nameOf);
      return { columns: named.slice(0, at).map(nameOf), table: other, references };
    });
    const columns = isView
      ? viewColumns(table)
      : children.filter(({ kind }) => kind === 'column').map(columnOf);
    return [
      {
        name: nameOf(table),
        isView,
        columns,
        primaryKey: key ? namedIn(key).map(nameOf) : null,
        uniqueKeys: [],
        foreignKeys,
        constraints: {},
      },
    ];
  });
}
