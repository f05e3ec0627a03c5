import { BraidError } from '@braid/errors';
import { type Field, fieldFor, inOrder } from '../storage/field.js';
import { convert, type Kind, kindFor, nullOf } from '../storage/kinds.js';
import { jsonPointer } from '../storage/sql.js';
import { type Member, type Relation, relationOf, rowsIn, type Table } from '../storage/table.js';
import { compileExpression, readsClock } from './expressions/compile.js';
import type { Value } from './expressions/operators.js';

export type ViewField = Field & Value & { members?: Member[] };

/** What a query, a sort or an aggregation can name. */
export interface SearchField {
  name: string;
  /** Its name in an OpenSearch index. */
  key: string;
  type: 'string' | 'long' | 'double' | 'date' | 'boolean' | 'object';
  sql: string;
  isList?: boolean;
  readsClock?: boolean;
  owner?: Field;
}

export const ID_FIELD: SearchField = { name: '_id', key: '_id', type: 'string', sql: 'n::VARCHAR' };
export const ROW_FIELD: SearchField = { name: '_doc', key: 'n', type: 'long', sql: 'n' };

/** Rows as their dataset's fields show them: converted, calculated, and without those that were deleted. */
export interface View {
  datasetId: string;
  /** The tables that `sql` reads. The first is the dataset's own. */
  tables: [Table, ...Table[]];
  sql: string;
  /** Known when the view is of stored rows, which then also come in their order. */
  rows?: number;
  fields: ViewField[];
  searchFields: Map<string, SearchField>;
}

export function viewOf(datasetId: string, table: Table, fields: Field[]): View {
  return { ...viewOver(relationOf(table), fields), datasetId, tables: [table], rows: rowsIn(table) };
}

export function viewOver(
  { sql, columns }: Relation,
  definitions = columns.map(fieldFor),
): Pick<View, 'sql' | 'fields' | 'searchFields'> {
  const stored = new Map(columns.map((column, index) => [column.name, { ...column, sql: `c${index}` }]));
  const byName = new Map(definitions.map((field) => [field.name, field]));
  const resolved = new Map<string, ViewField | undefined>();

  function resolve(name: string): ViewField | undefined {
    const field = byName.get(name);
    if (!field || resolved.has(name)) return resolved.get(name);
    // Meanwhile the field is unknown, which ends a circle.
    resolved.set(name, undefined);
    const own: (Value & { members?: Member[] }) | undefined = isDerived(field)
      ? orNothing(() => derive(field, (other) => findValue(other, resolve)))
      : stored.get(name);
    const kind = kindFor(field.dataType, own?.kind);
    const value = own ? convert(own.sql, own.kind, kind) : nullOf(kind);
    const members = kind === 'geo_point' ? COORDINATES : kind === 'object' ? own?.members : undefined;
    resolved.set(name, { ...field, kind, sql: value, members });
    return resolved.get(name);
  }

  const fields = inOrder(definitions).flatMap(({ name }) => resolve(name) ?? []);
  const named = fields.flatMap((field) =>
    [...membersOf(field), field].map((value) => ({ ...value, owner: field })),
  );
  // In the order of their names, so that moving a field does not call for a new index.
  named.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const searchFields = new Map(
    named.map(({ name, owner, ...value }, index) => [
      name,
      { name, key: `f${index}`, owner, readsClock: readsClock(value.sql), ...forSearch(value) },
    ]),
  );
  return { sql, fields, searchFields };
}

export const isDerived = ({ script, fieldId }: Field): boolean => Boolean(script ?? fieldId);

export function derive(
  { script, scriptLang, fieldId }: Field,
  find: (name: string) => Value | undefined,
): Value {
  if (script) return compileExpression(script, scriptLang ?? 'painless', find);
  const source = find(fieldId ?? '');
  if (!source) throw new BraidError('VALIDATION_FAILED', `fieldId: There is no field "${fieldId ?? ''}".`);
  return source;
}

/** A field, or a member of one as `field.path`. */
export function findValue(name: string, find: (name: string) => ViewField | undefined): Value | undefined {
  const field = find(name);
  const owner = field || !name.includes('.') ? undefined : find(name.slice(0, name.indexOf('.')));
  return field ?? (owner && membersOf(owner).find((member) => member.name === name));
}

const COORDINATES: Member[] = [
  { path: ['lat'], kind: 'double' },
  { path: ['lon'], kind: 'double' },
];

/** A refresh may take away a field that a script reads. The script then gives no value until it is back. */
function orNothing(compile: () => Value): Value | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof BraidError) return undefined;
    throw error;
  }
}

function membersOf({ name, sql, members = [] }: ViewField): (Value & { name: string })[] {
  return members.map(({ path, kind }) => ({
    name: [name, ...path].join('.'),
    kind,
    sql: convert(`json_extract_string(${sql}, ${jsonPointer(path)})`, 'string', kind),
  }));
}

const SEARCH_TYPES: Record<Kind, SearchField['type']> = {
  empty: 'string',
  string: 'string',
  list: 'string',
  integer: 'long',
  double: 'double',
  decimal: 'double',
  day: 'date',
  instant: 'date',
  boolean: 'boolean',
  object: 'object',
  geo_point: 'object',
};

function forSearch({ sql, kind }: Value): Pick<SearchField, 'type' | 'sql' | 'isList'> {
  const type = SEARCH_TYPES[kind];
  if (kind === 'list') return { type, isList: true, sql: `list_distinct(from_json(${sql}, '["VARCHAR"]'))` };
  return { type, sql: kind === 'decimal' ? convert(sql, kind, 'double') : sql };
}
