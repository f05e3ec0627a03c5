import { FEDERATION_LINK } from '@braid/service';
import { pascalCase } from './names.js';
import type { Column, Table } from './shape.js';

const comparisons = (scalar: string): string =>
  `eq: ${scalar} ne: ${scalar} in: [${scalar}!] nin: [${scalar}!] isNull: Boolean`;
const ranges = (scalar: string): string =>
  `${comparisons(scalar)} gt: ${scalar} gte: ${scalar} lt: ${scalar} lte: ${scalar}`;

const SHARED = `${FEDERATION_LINK}
"A whole number, sent as a string." scalar BigInt
"An exact decimal, sent as a string." scalar Decimal
"Any JSON value." scalar JSON
enum RowsOrder { ASC DESC }
type RowsPageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
${['Int', 'Float', 'BigInt', 'Decimal'].map((scalar) => `input ${scalar}Comparison { ${ranges(scalar)} }`).join('\n')}
input StringComparison { ${ranges('String')} contains: String startsWith: String endsWith: String }
input BooleanComparison { ${comparisons('Boolean')} }
input JSONComparison { eq: JSON ne: JSON isNull: Boolean }`;

const typeOf = ({ scalar, isArray }: Column): string => (isArray ? `[${scalar}]` : scalar);
const listArguments = ({ type }: Table): string =>
  `(filter: ${type}Filter, orderBy: [${type}Order!], first: Int, after: String)`;

export function writableColumns({ isView, columns }: Table): Column[] {
  return isView ? [] : [...columns.values()].filter(({ isGenerated }) => !isGenerated);
}

/** The subgraph of an environment's tables. */
export function printTables(tables: Table[]): string {
  const mutations = tables.flatMap(printMutations);
  return [
    SHARED,
    ...tables.map(printTypes),
    `type Query {\n${tables.flatMap(printQueries).join('\n')}\n}`,
    ...(mutations.length > 0 ? [`type Mutation {\n${mutations.join('\n')}\n}`] : []),
  ].join('\n');
}

function printTypes(table: Table): string {
  const { type } = table;
  const columns = [...table.columns.values()];
  const each = (list: Column[], print: (column: Column) => string): string =>
    list.map((column) => `${column.field}: ${print(column)}`).join(' ');
  const relations = [...table.relations.values()].map(({ field, toMany, table: other }) =>
    toMany ? `${field}${listArguments(other)}: ${other.type}s!` : `${field}: ${other.type}`,
  );
  const comparable = columns.filter(({ isArray }) => !isArray);
  const writable = writableColumns(table);

  const reading = `
type ${type} { ${each(columns, (column) => typeOf(column) + (column.notNull ? '!' : ''))} ${relations.join(' ')} }
type ${type}s { items: [${type}!]! "The number of all matching rows." count: Int! pageInfo: RowsPageInfo! }
input ${type}Filter { ${each(comparable, ({ scalar }) => `${scalar}Comparison`)} and: [${type}Filter!] or: [${type}Filter!] not: ${type}Filter }
input ${type}Order { ${each(columns, () => 'RowsOrder')} }`;
  if (writable.length === 0) return reading;
  // No field of an insert is required: a trigger may fill it in, and PostgreSQL names one that stays empty.
  return `${reading}
type ${type}sChanged { items: [${type}!]! count: Int! }
input ${type}Input { ${each(writable, typeOf)} }`;
}

function printQueries(table: Table): string[] {
  const { field, type, primaryKey } = table;
  const key = primaryKey.map((column) => `${column.field}: ${typeOf(column)}!`).join(', ');
  return [`${field}Rows${listArguments(table)}: ${type}s!`, ...(key ? [`${field}Row(${key}): ${type}`] : [])];
}

function printMutations(table: Table): string[] {
  if (writableColumns(table).length === 0) return [];
  const [name, { type }] = [`${pascalCase(table.field)}Rows`, table];
  return [
    `insert${name}(rows: [${type}Input!]!): ${type}sChanged!`,
    `update${name}(filter: ${type}Filter!, set: ${type}Input!): ${type}sChanged!`,
    `delete${name}(filter: ${type}Filter!): ${type}sChanged!`,
  ];
}
