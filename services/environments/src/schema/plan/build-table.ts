import type { SchemaObject } from '../model/model.js';
import { columnDefinition } from './build-column.js';
import type { Planner } from './planner.js';
import { hazards } from './step.js';

export function buildTable(planner: Planner, table: SchemaObject): void {
  if (planner.isNew(table.id)) createTable(planner, table);
  else alterTable(planner, table);
}

function createTable(planner: Planner, table: SchemaObject): void {
  const { partitionOf, partitionBound = '', partitionKey, unlogged, options } = table.attributes;
  const columns = planner.to
    .childrenOf(table.id)
    .filter(({ kind }) => kind === 'column')
    .map((column) => `\n  ${columnDefinition(planner, column)}`);
  const clauses = [
    `CREATE ${unlogged ? 'UNLOGGED ' : ''}TABLE ${planner.quoted(table.id)}`,
    partitionOf ? `PARTITION OF ${planner.sql(partitionOf)} ${partitionBound}` : `(${columns.join(',')}\n)`,
    partitionKey && `PARTITION BY ${planner.sql(partitionKey)}`,
    options && `WITH (${options})`,
  ];
  planner.add(table, clauses.filter(Boolean).join(' '), { createsRelation: true });
}

function alterTable(planner: Planner, table: SchemaObject): void {
  const { partitionOf, partitionBound = '', unlogged, options } = table.attributes;
  const alter = planner.alter(table);
  if (partitionOf && (planner.changes(table, 'partitionOf') || planner.changes(table, 'partitionBound'))) {
    const sql = `ALTER TABLE ${planner.sql(partitionOf)} ATTACH PARTITION ${planner.quoted(table.id)} ${partitionBound}`;
    planner.add(table, sql, { attribute: 'partitionBound', hazards: [hazards.longLock, hazards.mayFail] });
  }
  if (planner.changes(table, 'unlogged')) {
    const risks = [hazards.rewrite, hazards.longLock];
    planner.add(table, `${alter} SET ${unlogged ? 'UNLOGGED' : 'LOGGED'}`, {
      attribute: 'unlogged',
      hazards: risks,
    });
  }
  if (planner.changes(table, 'options')) {
    const old = planner.from.model[table.id]?.attributes.options?.replace(/=[^,]*/g, '');
    if (old) planner.add(table, `${alter} RESET (${old})`, { attribute: 'options' });
    if (options) planner.add(table, `${alter} SET (${options})`, { attribute: 'options' });
  }
}
