import { BraidError } from '@braid/errors';
import { type DataType, dataTypeOf } from './kinds.js';
import type { Column } from './table.js';

export interface Field {
  name: string;
  label: string;
  dataType: DataType;
  position: number;
  visible: boolean;
  locked: boolean;
  searchable: boolean;
  sortable: boolean;
  filterable: boolean;
  format?: Record<string, unknown> | null;
  script?: string | null;
  scriptLang?: 'painless' | 'expression';
  /** The field of which this one is an alias. */
  fieldId?: string;
  sourceTable?: string;
  sourceField?: string;
  /** Someone made the field or set its type, so the data does not change that. */
  isDeclared?: boolean;
}

export const RESERVED_FIELD = '_snapshots';

export function fieldFor({ name, kind }: Column, position: number): Field {
  const label = name
    .replace(/_+/g, ' ')
    .trim()
    .replace(/\bid\b/gi, 'ID')
    .replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
  const flags = { visible: true, locked: false, searchable: true, sortable: true, filterable: true };
  return { name, label: label || name, dataType: dataTypeOf(kind), position, ...flags };
}

export function inOrder(fields: Field[]): Field[] {
  return fields.toSorted((a, b) => a.position - b.position || a.name.localeCompare(b.name));
}

export const nextPosition = (fields: Field[]): number =>
  fields.reduce((next, { position }) => Math.max(next, position + 1), 0);

export function findField(fields: Field[], name: string): Field {
  const field = fields.find((each) => each.name === name);
  if (!field) throw new BraidError('NOT_FOUND', `There is no field "${name}".`);
  return field;
}
