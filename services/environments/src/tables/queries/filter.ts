import { BraidError } from '@braid/errors';
import { allowedRows, joinConditions, readColumn } from '../policies/enforce.js';
import type { Relation, Table } from '../shape/shape.js';
import { compare } from '../statements/compare.js';
import { allOf, type Statement } from '../statements/statement.js';

/** As GraphQL spells it. REST's filters are translated into this. */
export type Filter = Record<string, unknown>;

/** The conditions that a row must all meet. None for a filter that says nothing. */
export function conditionsOf(
  statement: Statement,
  table: Table,
  alias: string,
  filter: Filter | null | undefined,
): string[] {
  if (!filter) return [];
  // An empty one would match every row, which in an update or a delete is rarely what was meant.
  const required = (within: string, each: Filter): string => {
    const conditions = conditionsOf(statement, table, alias, each);
    if (conditions.length > 0) return `(${allOf(conditions)})`;
    throw new BraidError('VALIDATION_FAILED', `Each filter in "${within}" needs at least one condition.`);
  };
  return Object.entries(filter).flatMap(([key, value]): string[] => {
    if (value == null) return [];
    if (key === 'and')
      return (value as Filter[]).flatMap((each) => conditionsOf(statement, table, alias, each));
    if (key === 'not') return [`${required(key, value as Filter)} IS NOT TRUE`];
    if (key === 'or')
      return [`(${(value as Filter[]).map((each) => required(key, each)).join(' OR ') || 'false'})`];
    const relation = table.relations.get(key);
    if (relation) return relationConditions(statement, table, alias, relation, value as Filter);
    const column = table.columns.get(key);
    if (!column) throw new BraidError('VALIDATION_FAILED', `Table "${table.name}" has no field "${key}".`);
    return Object.entries(value).map(([operator, operand]) => {
      statement.budget.spend('conditions');
      return compare(statement, column, readColumn(statement, table, alias, column), operator, operand);
    });
  });
}

/** The FROM and WHERE of the related rows that the viewer may read. */
export function relatedRows(
  statement: Statement,
  table: Table,
  alias: string,
  relation: Relation,
  otherAlias: string,
): string {
  statement.budget.spend('subqueries');
  const allowed = allowedRows(statement, relation.table, otherAlias, 'READ');
  const joined = joinConditions(statement, table, alias, relation, otherAlias);
  return `FROM ${relation.table.sql} ${otherAlias} WHERE ${allOf([...joined, ...allowed])}`;
}

function relationConditions(
  statement: Statement,
  table: Table,
  alias: string,
  relation: Relation,
  value: Filter,
): string[] {
  return Object.entries(relation.toMany ? value : { some: value }).flatMap(([quantifier, filter]) => {
    if (filter == null) return [];
    const other = statement.alias();
    const conditions = conditionsOf(statement, relation.table, other, filter as Filter);
    if (conditions.length === 0 && (!relation.toMany || quantifier === 'every')) return [];
    const test = quantifier === 'every' ? `(${allOf(conditions)}) IS NOT TRUE` : allOf(conditions);
    const rows = relatedRows(statement, table, alias, relation, other);
    return `${quantifier === 'some' ? '' : 'NOT '}EXISTS (SELECT ${rows} AND ${test})`;
  });
}
