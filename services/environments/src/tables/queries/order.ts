import { createHash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { alwaysReads, readColumn } from '../policies/enforce.js';
import type { Column, Table } from '../shape/shape.js';
import { comparable } from '../statements/compare.js';
import { allOf, type Statement } from '../statements/statement.js';
import { relatedRows } from './filter.js';

export interface OrderBy {
  [field: string]: 'ASC' | 'DESC' | OrderBy | null;
}

interface Term {
  path: string;
  sql: string;
  column: Column;
  descending: boolean;
  nullable: boolean;
}

export interface Order {
  terms: Term[];
  /** Whether a cursor holds a row's values. If not, it holds a position: the key is missing or is hidden. */
  byKey: boolean;
}

/** The primary key comes last, so that pages never overlap. */
export function orderOf(statement: Statement, table: Table, alias: string, orderBy: OrderBy[]): Order {
  const terms = orderBy.flatMap((order) => termsOf(statement, table, alias, order));
  for (const column of table.primaryKey) {
    if (terms.some(({ path, nullable }) => path === column.field && !nullable)) continue;
    terms.push({
      path: column.field,
      sql: `${alias}.${column.sql}`,
      column,
      descending: false,
      nullable: false,
    });
  }
  const { primaryKey } = table;
  return {
    terms,
    byKey: primaryKey.length > 0 && primaryKey.every((key) => alwaysReads(statement.viewer, table, key)),
  };
}

function termsOf(statement: Statement, table: Table, alias: string, order: OrderBy): Term[] {
  return Object.entries(order).flatMap(([field, direction]): Term[] => {
    if (direction === null) return [];
    statement.budget.spend('conditions');
    const column = table.columns.get(field);
    if (column) {
      const sql = comparable(column, readColumn(statement, table, alias, column));
      const nullable = !column.notNull || !alwaysReads(statement.viewer, table, column);
      return [{ path: field, sql, column, descending: direction === 'DESC', nullable }];
    }
    const relation = table.relations.get(field);
    if (!relation || relation.toMany || typeof direction === 'string')
      throw new BraidError('VALIDATION_FAILED', `Rows of "${table.name}" cannot be ordered by "${field}".`);
    const other = statement.alias();
    return termsOf(statement, relation.table, other, direction).map((term) => ({
      ...term,
      path: `${field}.${term.path}`,
      sql: `(SELECT ${term.sql} ${relatedRows(statement, table, alias, relation, other)})`,
      nullable: true,
    }));
  });
}

export function orderSql({ terms }: Order): string {
  return terms.length > 0
    ? `ORDER BY ${terms.map(({ sql, descending }) => (descending ? `${sql} DESC` : sql)).join(', ')}`
    : '';
}

/** Ties a cursor to the order that it came from. */
function signatureOf({ terms, byKey }: Order): string {
  const described = JSON.stringify([byKey, terms.map(({ path, descending }) => [path, descending])]);
  return createHash('sha256').update(described).digest('hex').slice(0, 8);
}

/** The cursor of the page's first or last row as JSON, or null. An aggregate over the page. */
export function cursorJson(order: Order, end: 'first' | 'last', offset: string): string {
  const index = end === 'first' ? '1' : 'count(*)::int';
  const encode = (values: string[]): string =>
    `to_json(ARRAY['${signatureOf(order)}', ${values.map((sql) => `(${sql})::text`).join(', ')}])::text`;
  const cursor = order.byKey
    ? `(array_agg(${encode(order.terms.map(({ sql }) => sql))}))[${index}]`
    : `CASE WHEN count(*) > 0 THEN ${encode([`${offset} + ${index}`])} END`;
  return `coalesce(to_json(translate(encode(convert_to(${cursor}, 'UTF8'), 'base64'), E'+/=\\n', '-_')), 'null')`;
}

/** Where the rows after a cursor begin. */
export function afterCursor(
  statement: Statement,
  order: Order,
  cursor: string,
): { conditions: string[]; skip: number } {
  const [signature, ...values] = decode(cursor);
  const fits = order.byKey ? values.length === order.terms.length : /^\d{1,15}$/.test(values.join());
  if (signature !== signatureOf(order) || !fits)
    throw new BraidError('VALIDATION_FAILED', '"after" is not a cursor from this list in this order.');
  if (!order.byKey) return { conditions: [], skip: Number(values[0]) };

  // Empty values sort as the largest.
  const equal: string[] = [];
  const alternatives: string[] = [];
  const bounds: string[] = [];
  for (const [index, { sql, column, descending, nullable }] of order.terms.entries()) {
    const value = values[index] === null ? undefined : statement.bind(values[index], column);
    const beyond = descending ? '<' : '>';
    if (value) {
      const orEmpty = nullable && !descending ? ` OR ${sql} IS NULL` : '';
      alternatives.push(allOf([...equal, `(${sql} ${beyond} ${value}${orEmpty})`]));
      // This adds nothing to the result, and lets an index start at the cursor.
      if (index === 0 && !orEmpty) bounds.push(`${sql} ${beyond}= ${value}`);
    } else if (descending) alternatives.push(allOf([...equal, `${sql} IS NOT NULL`]));
    equal.push(value ? `${sql} = ${value}` : `${sql} IS NULL`);
  }
  return { conditions: [...bounds, `(${alternatives.join(' OR ') || 'false'})`], skip: 0 };
}

function decode(cursor: string): (string | null)[] {
  try {
    const values: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(values) && values.every((each) => each === null || typeof each === 'string')
      ? (values as (string | null)[])
      : [];
  } catch {
    return [];
  }
}
