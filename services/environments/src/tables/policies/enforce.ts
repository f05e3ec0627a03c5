import { BraidError } from '@braid/errors';
import type { Grant, PolicyOperation } from '../shape/grant.js';
import type { Column, Relation, Table } from '../shape/shape.js';
import { type Statement, TARGET } from '../statements/statement.js';
import type { Viewer } from '../statements/viewer.js';
import { conditionSql } from './condition-sql.js';
import { covers } from './grants.js';

export function denial({ isAnonymous }: Viewer, message: string): BraidError {
  return isAnonymous
    ? new BraidError('UNAUTHENTICATED', 'Send a credential, such as a Bearer token.')
    : new BraidError('FORBIDDEN', message);
}

/** Null when no policy binds the viewer. */
function grantsOf({ roles }: Viewer, table: Table, operation: PolicyOperation): Grant[] | null {
  return roles && table.grants[operation].filter(({ role }) => roles.includes(role));
}

export function mayRead(viewer: Viewer, table: Table, column?: Column): boolean {
  return grantsOf(viewer, table, 'READ')?.some((grant) => !column || covers(grant, column)) ?? true;
}

export function hasAnyGrant({ roles }: Viewer, { grants }: Table): boolean {
  return !roles || Object.values(grants).some((list) => list.some(({ role }) => roles.includes(role)));
}

/** In every row that the viewer can see. */
export function alwaysReads(viewer: Viewer, table: Table, column: Column): boolean {
  return grantsOf(viewer, table, 'READ')?.every((grant) => covers(grant, column)) ?? true;
}

/** No condition when one of the grants is for every row. */
function anyOf(statement: Statement, table: Table, alias: string, grants: Grant[]): string[] {
  if (grants.some(({ condition }) => !condition)) return [];
  // Without this, `$ne: "$user.id"` would match every row for someone who has no id.
  const usable = grants.filter(({ variables }) =>
    variables.every((name) => name in statement.viewer.variables),
  );
  const parts = usable.flatMap(({ condition }) =>
    condition ? conditionSql(statement, table, alias, condition) : [],
  );
  return [`(${parts.join(' OR ') || 'false'})`];
}

/** What a row must meet for the viewer to do this to it, and to each of `columns`. Every use of a table starts here. */
export function allowedRows(
  statement: Statement,
  table: Table,
  alias: string,
  operation: PolicyOperation,
  columns: Column[] = [],
): string[] {
  const { viewer } = statement;
  const grants = grantsOf(viewer, table, operation);
  if (!grants) return [];
  const verb = operation.toLowerCase();
  if (grants.length === 0) throw denial(viewer, `No policy lets you ${verb} rows of "${table.name}".`);
  if (columns.length === 0) return anyOf(statement, table, alias, grants);

  const byRoles = new Map<string, Grant[]>();
  for (const column of columns) {
    const covering = grants.filter((grant) => covers(grant, column));
    if (covering.length === 0)
      throw denial(viewer, `No policy lets you ${verb} the column "${column.name}" of "${table.name}".`);
    byRoles.set(JSON.stringify(covering.map(({ role }) => role)), covering);
  }
  return [...byRoles.values()].flatMap((covering) => anyOf(statement, table, alias, covering));
}

/**
 * A column as the viewer sees it: null in the rows where no grant gives it. Selections, filters,
 * orders and aggregates all read through this, so none of them reveals more than another.
 */
export function readColumn(statement: Statement, table: Table, alias: string, column: Column): string {
  const plain = `${alias}.${column.sql}`;
  const { viewer } = statement;
  if (!viewer.roles) return plain;
  // A write reaches rows that the viewer may be unable to read. It may still pick them by key.
  const isOpen =
    alias === TARGET
      ? table.primaryKey.includes(column)
      : mayRead(viewer, table) && alwaysReads(viewer, table, column);
  const [condition] = isOpen ? [] : allowedRows(statement, table, alias, 'READ', [column]);
  return condition ? `(CASE WHEN ${condition} THEN ${plain} END)` : plain;
}

/** Following a foreign key reveals its value, so its columns must be readable. */
export function joinConditions(
  statement: Statement,
  table: Table,
  alias: string,
  { on, toMany, table: other }: Relation,
  otherAlias: string,
): string[] {
  return on.map(([own, theirs]) =>
    toMany
      ? `${readColumn(statement, other, otherAlias, theirs)} = ${alias}.${own.sql}`
      : `${otherAlias}.${theirs.sql} = ${readColumn(statement, table, alias, own)}`,
  );
}
