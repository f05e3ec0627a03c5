import { fieldsOf, parseTableCriteria, variablesOf } from '@braid/criteria';
import type { Grant } from '../shape/grant.js';
import type { Column, Table } from '../shape/shape.js';
import type { StoredPolicy } from './stored-policies.js';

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
