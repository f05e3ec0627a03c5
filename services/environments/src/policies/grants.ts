import { type Condition, fieldsOf, parseTableCriteria, variablesOf } from '@braid/criteria';
import type { StoredPolicy } from '../environments/table-policies.js';
import type { Column, Table } from '../tables/shape.js';

/** What one role may do with one table. */
export interface Grant {
  role: string;
  /** Null for every row. */
  condition: Condition | null;
  variables: string[];
  /** SQL names. Null for every column. */
  columns: ReadonlySet<string> | null;
}

export function attachGrants(tables: Table[], policies: StoredPolicy[]): void {
  const byName = new Map(tables.map((table) => [table.name, table]));
  for (const { table: name, role, operation, rule } of policies) {
    const table = byName.get(name);
    const condition = rule.filter ? parseTableCriteria(rule.filter) : null;
    // A filter that has lost one of its columns grants nothing.
    if (!table || (condition && !fieldsOf(condition).every((field) => table.columnsByName.has(field))))
      continue;
    table.grants[operation].push({
      role,
      condition,
      variables: condition ? variablesOf(condition) : [],
      columns: rule.columns && new Set(rule.columns),
    });
  }
}

export function covers({ columns }: Grant, column: Column): boolean {
  return columns?.has(column.name) ?? true;
}

/** Someone with two roles may see a row through one of them, and this column only through the other. */
export function mayBeMasked({ grants: { READ } }: Table, column: Column): boolean {
  return READ.some((grant) => covers(grant, column)) && !READ.every((grant) => covers(grant, column));
}
