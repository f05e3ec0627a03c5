import { createHash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { quote } from '../model/template.js';
import { conditionsOf, type Filter } from './filter.js';
import type { Selected } from './selection.js';
import type { Column, Table } from './shape.js';
import type { Statement } from './statement.js';

const DEFAULT_PAGE = 100;
const MAX_PAGE = 10_000;
const MAX_IDENTIFIER_BYTES = 63;

interface ListArguments {
  filter?: Filter | null;
  orderBy?: Record<string, 'ASC' | 'DESC' | null>[] | null;
  first?: number | null;
  after?: string | null;
}

/** Where a field's value is in the JSON that PostgreSQL returns. */
export function jsonKey(responseKey: string): string {
  return responseKey.length <= MAX_IDENTIFIER_BYTES
    ? responseKey
    : createHash('md5').update(responseKey).digest('hex');
}

/** Unlike json_build_object, this takes more than 50 fields. */
export function jsonObject(selected: Selected[], valueOf: (field: Selected) => string): string {
  const fields = selected.map((field) => `${valueOf(field)} AS ${quote(jsonKey(field.key))}`);
  return `(SELECT to_json("#".*) FROM (SELECT ${fields.join(', ')}) "#")`;
}

function columnValue({ name, scalar, typeName, isArray }: Column, alias: string): string {
  // JSON has its own spelling of timestamps, which is ISO 8601.
  const asText =
    scalar === 'BigInt' || scalar === 'Decimal' || (scalar === 'String' && !typeName.startsWith('timestamp'));
  return `${alias}.${quote(name)}${asText ? `::text${isArray ? '[]' : ''}` : ''}`;
}

export function rowJson(statement: Statement, table: Table, alias: string, selected: Selected[]): string {
  return jsonObject(selected, ({ name, args, children }) => {
    const column = table.columns.get(name);
    const relation = table.relations.get(name);
    if (column) return columnValue(column, alias);
    if (!relation) return 'NULL';
    const joined = (other: string): string[] =>
      relation.on.map(([own, theirs]) => `${other}.${quote(theirs)} = ${alias}.${quote(own)}`);
    return relation.toMany
      ? listJson(statement, relation.table, args, children, joined)
      : oneJson(statement, relation.table, children, joined);
  });
}

export function oneJson(
  statement: Statement,
  table: Table,
  selected: Selected[],
  conditions: (alias: string) => string[],
): string {
  const alias = statement.alias();
  return `(SELECT ${rowJson(statement, table, alias, selected)} FROM ${quote(table.name)} ${alias} WHERE ${conditions(alias).join(' AND ')})`;
}

export function listJson(
  statement: Statement,
  table: Table,
  { filter, orderBy, first, after }: ListArguments,
  selected: Selected[],
  conditions: (alias: string) => string[] = () => [],
): string {
  const limit = first ?? DEFAULT_PAGE;
  if (limit < 0 || limit > MAX_PAGE)
    throw new BraidError('VALIDATION_FAILED', `"first" must be between 0 and ${MAX_PAGE}.`);
  const offset = after == null ? 0 : readCursor(after);
  const alias = statement.alias();
  const rows = (): string =>
    `${quote(table.name)} ${alias} WHERE ${[...conditions(alias), ...conditionsOf(statement, table, alias, filter)].join(' AND ') || 'true'}`;
  const page = (): string =>
    `(SELECT * FROM ${rows()} ${orderOf(table, alias, orderBy)} LIMIT ${limit} OFFSET ${offset}) ${alias}`;
  const cursor = (position: string): string =>
    `(SELECT encode((${position})::text::bytea, 'base64') FROM ${page()} HAVING count(*) > 0)`;

  const pageInfo: Record<string, () => string> = {
    hasNextPage: () => `EXISTS (SELECT FROM ${rows()} OFFSET ${offset + limit})`,
    hasPreviousPage: () => String(offset > 0),
    startCursor: () => cursor(String(offset + 1)),
    endCursor: () => cursor(`${offset} + count(*)`),
  };
  return jsonObject(selected, ({ name, children }) => {
    if (name === 'count') return `(SELECT count(*) FROM ${rows()})`;
    if (name === 'pageInfo') return jsonObject(children, (field) => pageInfo[field.name]?.() ?? 'NULL');
    return `(SELECT coalesce(json_agg(${rowJson(statement, table, alias, children)}), '[]') FROM ${page()})`;
  });
}

/** The primary key comes last, so that pages never overlap. */
function orderOf(table: Table, alias: string, orderBy: ListArguments['orderBy']): string {
  const asked = (orderBy ?? []).flatMap((order) => Object.entries(order));
  const terms = [...asked, ...table.primaryKey.map(({ field }) => [field, 'ASC'] as const)].flatMap(
    ([field, direction]) => {
      const column = table.columns.get(field);
      return column && direction ? [`${alias}.${quote(column.name)} ${direction}`] : [];
    },
  );
  return terms.length > 0 ? `ORDER BY ${terms.join(', ')}` : '';
}

function readCursor(cursor: string): number {
  const position = Buffer.from(cursor, 'base64').toString();
  if (!/^\d{1,15}$/.test(position))
    throw new BraidError('VALIDATION_FAILED', '"after" is not a cursor from this API.');
  return Number(position);
}
