import { mayBeMasked } from '../policies/grants.js';
import { aggregatesOf } from '../queries/aggregate.js';
import { pascalCase } from '../shape/names.js';
import { type Column, type Relation, type Table, writableColumns } from '../shape/shape.js';

const equality = (type: string): string =>
  `eq: ${type} ne: ${type} in: [${type}!] nin: [${type}!] isNull: Boolean`;
const ranges = (type: string): string =>
  `${equality(type)} gt: ${type} gte: ${type} lt: ${type} lte: ${type}`;
const listComparison = (type: string): string =>
  `input ${type}ListComparison { ${['eq', 'ne', 'contains', 'containedBy', 'overlaps'].map((operator) => `${operator}: [${type}!]`).join(' ')} isNull: Boolean }`;

const SHARED = `
"A whole number, sent as a string." scalar BigInt
"An exact decimal, sent as a string." scalar Decimal
"Any JSON value." scalar JSON
enum RowsOrder { ASC DESC }
enum RowsOperation { INSERT UPDATE DELETE }
type RowsPageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
${['Int', 'Float', 'BigInt', 'Decimal'].map((scalar) => `input ${scalar}Comparison { ${ranges(scalar)} }`).join('\n')}
input StringComparison { ${ranges('String')} contains: String containsIgnoringCase: String startsWith: String endsWith: String }
input BooleanComparison { ${equality('Boolean')} }
input JSONComparison { eq: JSON ne: JSON contains: JSON hasKey: String isNull: Boolean }`;

const AS_TEXT = `("Gives the JSON as a string, so that JSON's null differs from an empty column." asText: Boolean)`;
const JSON_AS_TEXT = `"Takes the values of JSON columns as JSON text in strings." jsonAsText: Boolean`;

const typeOf = ({ type, isArray }: Column): string => (isArray ? `[${type}]` : type);
const listArguments = ({ type }: Table): string =>
  `(filter: ${type}Filter, orderBy: [${type}Order!], first: Int, after: String, offset: Int)`;
const fields = <Item extends { field: string }>(items: Item[], print: (item: Item) => string): string =>
  items.map((item) => `${item.field}: ${print(item)}`).join(' ');
const root = (name: string, lines: string[]): string =>
  lines.length > 0 ? `type ${name} {\n${lines.join('\n')}\n}` : '';

/** The subgraph of an environment's tables. */
export function printTables(tables: Table[]): string {
  return [
    SHARED,
    ...printColumnTypes(tables.flatMap(({ columns }) => [...columns.values()])),
    ...tables.flatMap((table) => [printReading(table), printAggregates(table), printWriting(table)]),
    root('Query', tables.flatMap(printQueries)),
    root('Mutation', tables.flatMap(printMutations)),
    root('Subscription', tables.flatMap(printSubscriptions)),
  ].join('\n');
}

function printColumnTypes(columns: Column[]): Set<string> {
  return new Set(
    columns.flatMap(({ type, scalar, labels, isArray }) => [
      ...(labels && type !== scalar
        ? [`enum ${type} { ${labels.join(' ')} }`, `input ${type}Comparison { ${ranges(type)} }`]
        : []),
      ...(isArray ? [listComparison(type)] : []),
    ]),
  );
}

function printReading(table: Table): string {
  const { type } = table;
  const columns = [...table.columns.values()];
  const relations = [...table.relations.values()];
  const toOne = relations.filter(({ toMany }) => !toMany);
  const related = relations.map(({ field, toMany, table: other }) =>
    toMany ? `${field}${listArguments(other)}: ${other.type}s!` : `${field}: ${other.type}`,
  );
  const required = (column: Column): string => (column.notNull && !mayBeMasked(table, column) ? '!' : '');
  const own = columns.map(
    (column) =>
      `${column.field}${column.scalar === 'JSON' ? AS_TEXT : ''}: ${typeOf(column)}${required(column)}`,
  );
  return `
type ${type} { ${own.join(' ')} ${related.join(' ')} }
type ${type}s { items: [${type}!]! "The number of all matching rows." count: Int! aggregate: ${type}sAggregate! pageInfo: RowsPageInfo! }
input ${type}Filter {
  ${fields(columns, (column) => `${column.type}${column.isArray ? 'List' : ''}Comparison`)}
  ${fields(relations, ({ toMany, table: other }) => `${other.type}${toMany ? 's' : ''}Filter`)}
  and: [${type}Filter!] or: [${type}Filter!] not: ${type}Filter
}
${toOne.length > 0 ? `input ${type}sFilter { some: ${type}Filter every: ${type}Filter none: ${type}Filter }` : ''}
input ${type}Order { ${fields(columns, () => 'RowsOrder')} ${fields(toOne, ({ table: other }) => `${other.type}Order`)} }`;
}

function printAggregates(table: Table): string {
  const aggregates = aggregatesOf(table);
  const typeName = (name: string): string => `${table.type}s${pascalCase(name)}`;
  return [
    `type ${table.type}sAggregate { count: Int! ${aggregates.map(({ name }) => `${name}: ${typeName(name)}!`).join(' ')} }`,
    ...aggregates.map(
      ({ name, columns }) => `type ${typeName(name)} { ${fields(columns, ({ type }) => type)} }`,
    ),
  ].join('\n');
}

function printWriting(table: Table): string {
  if (table.isView) return '';
  const { type } = table;
  const results = `
type ${type}sChanged { items: [${type}!]! count: Int! }
type ${type}Event { operation: RowsOperation! row: ${type}! }`;
  const columns = fields(writableColumns(table), typeOf);
  if (!columns) return results;
  const nested = [...table.relations.values()].filter((each) => writableColumns(each.table).length > 0);
  const nestedType = ({ toMany, table: other }: Relation): string =>
    toMany ? `[${other.type}Input!]` : `${other.type}Input`;
  // No field of an insert is required: a trigger may fill it in, and PostgreSQL names one that stays empty.
  return `${results}
input ${type}Input { ${columns} ${fields(nested, nestedType)} }
input ${type}Values { ${columns} }`;
}

function printQueries(table: Table): string[] {
  const { field, type, primaryKey } = table;
  const key = fields(primaryKey, (column) => `${typeOf(column)}!`);
  return [`${field}Rows${listArguments(table)}: ${type}s!`, ...(key ? [`${field}Row(${key}): ${type}`] : [])];
}

function printMutations(table: Table): string[] {
  if (table.isView) return [];
  const [name, { type }] = [`${pascalCase(table.field)}Rows`, table];
  const remove = `delete${name}(filter: ${type}Filter!): ${type}sChanged!`;
  if (writableColumns(table).length === 0) return [remove];
  return [
    `insert${name}(rows: [${type}Input!]!, ${JSON_AS_TEXT}): ${type}sChanged!`,
    `upsert${name}(rows: [${type}Values!]!, "The fields of a unique key. By default, the primary key." on: [String!], ${JSON_AS_TEXT}): ${type}sChanged!`,
    `update${name}(filter: ${type}Filter!, set: ${type}Values!, ${JSON_AS_TEXT}): ${type}sChanged!`,
    remove,
  ];
}

function printSubscriptions({ isView, field, type }: Table): string[] {
  return isView
    ? []
    : [`${field}RowChanged(filter: ${type}Filter, operations: [RowsOperation!]): ${type}Event!`];
}
