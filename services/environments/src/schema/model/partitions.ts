import type { Model } from './model.js';
import { referencesIn } from './template.js';

/** The id of the table that this one is a partition of, at any depth, or its own. */
export function rootOf(model: Model, tableId: string): string {
  const { partitionOf } = model[tableId]?.attributes ?? {};
  // While the catalog is being read, this is still a bare id.
  const parent = referencesIn(partitionOf)[0] ?? partitionOf;
  return parent !== undefined && parent in model ? rootOf(model, parent) : tableId;
}
