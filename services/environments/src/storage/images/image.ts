import type { Graph } from '../../schema/model/graph.js';
import type { SchemaObject } from '../../schema/model/model.js';
import { rootOf } from '../../schema/model/partitions.js';
import { quote } from '../../schema/model/template.js';
import type { Lineage } from '../../schema/tracking/tracked-schema.js';

/** An environment at one instant. A branch loads one straight from its source, and a restore from a backup. */
export interface Image {
  lineage: Lineage;
  tables: AsyncIterable<TableRows>;
  /** Read after the rows, so that no counter is behind them. */
  counters(): Promise<Counter[]>;
}

/** A table's rows as a COPY stream. It must be read to its end before the next one. */
export interface TableRows {
  tableId: string;
  format: 'text' | 'binary';
  stream: AsyncIterable<Uint8Array>;
}

export interface Counter {
  sequence: string;
  value: string;
  isCalled: boolean;
}

/** Generated columns are left out, and computed again. */
export function storedColumns(graph: Graph, table: SchemaObject): SchemaObject[] {
  return graph
    .childrenOf(rootOf(graph.model, table.id))
    .filter(({ kind, attributes }) => kind === 'column' && !attributes.generated);
}

export function copyTarget(graph: Graph, table: SchemaObject): string {
  const columns = storedColumns(graph, table).map(({ attributes }) => quote(attributes.name));
  return quote(table.attributes.name) + (columns.length > 0 ? ` (${columns.join(', ')})` : '');
}
