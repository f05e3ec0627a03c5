import { BraidError } from '@braid/errors';
import { allowedRows, readColumn } from '../policies/enforce.js';
import type { Table } from '../shape/shape.js';
import { jsonList, jsonObject, jsonValue } from '../statements/json.js';
import { DEFAULT_PAGE, MAX_PAGE } from '../statements/limits.js';
import type { Selected } from '../statements/selection.js';
import { allOf, type Statement } from '../statements/statement.js';
import { aggregateJson } from './aggregate.js';
import { conditionsOf, type Filter, relatedRows } from './filter.js';
import { afterCursor, cursorJson, type OrderBy, orderOf, orderSql } from './order.js';

export interface ListArguments {
  filter?: Filter | null;
  orderBy?: OrderBy[] | null;
  first?: number | null;
  after?: string | null;
  offset?: number | null;
}

/** Rows of a table that the viewer may read. */
export interface Source {
  table: Table;
  alias: string;
  /** `FROM ... WHERE ...`, to which `AND ...` can be added. */
  rows: string;
  /** How often it may be read: the product of the page sizes above it. */
  times: number;
}

/** `from` stands in for the table, to read rows of its type from elsewhere. */
export function sourceOf(statement: Statement, table: Table, from = table.sql): Source {
  statement.budget.spend('subqueries');
  const alias = statement.alias();
  return {
    table,
    alias,
    rows: `FROM ${from} ${alias} WHERE ${allOf(allowedRows(statement, table, alias, 'READ'))}`,
    times: 1,
  };
}

export function narrow(statement: Statement, source: Source, filter: Filter | null | undefined): Source {
  const conditions = conditionsOf(statement, source.table, source.alias, filter);
  return conditions.length === 0 ? source : { ...source, rows: `${source.rows} AND ${allOf(conditions)}` };
}

export function rowJson(statement: Statement, { table, alias, times }: Source, selected: Selected[]): string {
  return jsonObject(selected, (field) => {
    const column = table.columns.get(field.name);
    if (column) {
      const shown = field.args.asText ? { ...column, scalar: 'String' as const } : column;
      return jsonValue(shown, readColumn(statement, table, alias, column));
    }
    const relation = table.relations.get(field.name);
    if (!relation)
      throw new BraidError('VALIDATION_FAILED', `Table "${table.name}" has no field "${field.name}".`);
    const other = statement.alias();
    const rows = relatedRows(statement, table, alias, relation, other);
    const related = { table: relation.table, alias: other, rows, times };
    return relation.toMany
      ? listJson(statement, related, field)
      : oneJson(statement, related, field.children);
  });
}

export function oneJson(statement: Statement, source: Source, selected: Selected[]): string {
  return `coalesce((SELECT ${rowJson(statement, source, selected)} ${source.rows}), 'null')`;
}

export function byKey(table: Table, key: Record<string, unknown>): Filter {
  return Object.fromEntries(table.primaryKey.map(({ field }) => [field, { eq: key[field] }]));
}

/** A page with its `items`, `count`, `aggregate` and `pageInfo`, or the items alone for a field that is `bare`. */
export function listJson(statement: Statement, all: Source, { args, children, bare }: Selected): string {
  const { filter, orderBy, first, after, offset: skipped }: ListArguments = args;
  const limit = first ?? DEFAULT_PAGE;
  if (limit < 0) throw new BraidError('VALIDATION_FAILED', 'The page size cannot be negative.');
  if (limit > MAX_PAGE) throw new BraidError('COMPLEXITY_LIMIT', `A page has at most ${MAX_PAGE} rows.`);
  if (skipped != null && skipped < 0)
    throw new BraidError('VALIDATION_FAILED', '"offset" cannot be negative.');

  const source = narrow(statement, all, filter);
  const { table, alias, rows, times } = source;
  const order = orderOf(statement, table, alias, orderBy ?? []);
  const start = after == null ? { conditions: [], skip: 0 } : afterCursor(statement, order, after);
  const offset = start.skip + (skipped ?? 0);
  const offsetSql = offset > 0 ? `${statement.bind(offset)}::bigint` : '0';
  const remaining = [rows, ...start.conditions].join(' AND ');

  const items = (selected: Selected[]): string => {
    statement.budget.spend('rows', times * limit);
    return jsonList(rowJson(statement, { ...source, times: times * limit }, selected));
  };
  const pageInfo = ({ name }: Selected): string => {
    if (name === 'hasNextPage') return `(EXISTS (SELECT ${remaining} OFFSET ${offsetSql} + ${limit}))::text`;
    if (name === 'hasPreviousPage') return `'${String(offset > 0 || after != null)}'`;
    return cursorJson(order, name === 'startCursor' ? 'first' : 'last', offsetSql);
  };
  const json = bare
    ? items(children)
    : jsonObject(children, ({ name, children: selected }) => {
        if (name === 'items') return items(selected);
        if (name === 'pageInfo') return jsonObject(selected, pageInfo);
        statement.budget.spend('rows', times);
        statement.budget.spend('subqueries');
        return name === 'count'
          ? `(SELECT count(*) ${rows})`
          : aggregateJson(statement, table, alias, rows, selected);
      });

  // The page stays in the statement even if nothing reads it, since its parameters are bound.
  const size = bare || children.some(({ name }) => name === 'items' || name === 'pageInfo') ? limit : 0;
  const page = `SELECT ${alias}.* ${remaining} ${orderSql(order)} LIMIT ${size}${offset > 0 ? ` OFFSET ${offsetSql}` : ''}`;
  return `(SELECT ${json} FROM (${page}) ${alias} GROUP BY ())`;
}
