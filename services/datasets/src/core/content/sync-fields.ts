import { isDerived } from '../../search/view.js';
import { type Field, fieldFor, nextPosition } from '../../storage/field.js';
import { dataTypeOf } from '../../storage/kinds.js';
import type { Column } from '../../storage/table.js';

export interface SyncRules {
  /** Names that get no field, because someone deleted it. */
  deleted?: Set<string>;
  /** Whether a field goes when its column has. */
  prunes: boolean;
}

/** Brings the fields in line with the columns, and keeps what people have set on them. */
export function syncFields(fields: Field[], columns: Column[], { deleted, prunes }: SyncRules): Field[] {
  const kinds = new Map(columns.map(({ name, kind }) => [name, kind]));
  const kept = fields.flatMap((field) => {
    const kind = kinds.get(field.name);
    if (field.isDeclared || isDerived(field) || kind === 'empty') return [field];
    if (kind) return [{ ...field, dataType: dataTypeOf(kind) }];
    return prunes && !field.locked ? [] : [field];
  });
  const known = new Set(kept.map(({ name }) => name));
  const added = columns.filter(({ name }) => !known.has(name) && !deleted?.has(name));
  const first = nextPosition(kept);
  return [...kept, ...added.map((column, index) => fieldFor(column, first + index))];
}
