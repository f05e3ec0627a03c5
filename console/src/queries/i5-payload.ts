import type { SourceTable } from '../datasources/discover.js';

interface TableReference {
  schemaId?: string | null;
  mappingId: string;
}

export interface Link extends TableReference {
  id: string;
  linkRef?: string | null;
  leftField?: string;
  rightField?: string;
}

export interface Payload {
  source: TableReference;
  fields?: { id: string; fieldId?: string; linkRef?: string | null }[];
  linkRefs?: Link[];
  filters?: { field: string; linkRef?: string | null; operator: string; value?: unknown }[];
  aggregations?: { function: string; field?: string; alias?: string }[];
  sorts?: { field: string; direction?: string }[];
  limit?: number;
}

/** A table of the query: its source, which has no `linkRef`, or one that is joined. */
export interface Joined {
  linkRef?: string;
  table: SourceTable;
}

export function joinedTables({ source, linkRefs = [] }: Payload, tables: SourceTable[]): Joined[] {
  return [{ ...source, id: undefined }, ...linkRefs].flatMap(({ id, mappingId, schemaId }) => {
    const named = tables.filter(({ name }) => name === mappingId);
    const table = named.find((each) => each.schemaId === (schemaId ?? null)) ?? named[0];
    return table ? [{ linkRef: id, table }] : [];
  });
}

function unusedName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted}_${number}`;
  return name;
}

/** Every foreign key between a table of the query and another, in either direction. */
export function possibleLinks(payload: Payload, tables: SourceTable[]): Link[] {
  const joined = joinedTables(payload, tables);
  const taken = payload.linkRefs?.map(({ id }) => id) ?? [];
  const link = (
    linkRef: string | undefined,
    other: SourceTable,
    leftField: string,
    rightField: string,
  ): Link => ({
    id: unusedName(other.name, taken),
    linkRef,
    schemaId: other.schemaId,
    mappingId: other.name,
    leftField,
    rightField,
  });
  return joined.flatMap(({ linkRef, table }) =>
    tables
      .filter((other) => !joined.some((each) => each.table === other))
      .flatMap((other) => [
        ...table.columns.flatMap(({ name, references }) =>
          references?.mappingId === other.name ? [link(linkRef, other, name, references.fieldId)] : [],
        ),
        ...other.columns.flatMap(({ name, references }) =>
          references?.mappingId === table.name ? [link(linkRef, other, references.fieldId, name)] : [],
        ),
      ]),
  );
}

export function fieldOf({ fields = [] }: Payload, column: string, linkRef?: string): string | undefined {
  return fields.find(
    (field) => (field.fieldId ?? field.id) === column && (field.linkRef ?? undefined) === linkRef,
  )?.id;
}

export function withField(payload: Payload, column: string, linkRef?: string): Payload {
  const { fields = [] } = payload;
  const id = unusedName(
    linkRef ? `${linkRef}_${column}` : column,
    fields.map((field) => field.id),
  );
  return { ...payload, fields: [...fields, { id, fieldId: column, linkRef }] };
}

/** Also without whatever uses them. */
export function withoutFields(payload: Payload, ids: string[]): Payload {
  const isKept = ({ field }: { field?: string }): boolean => !ids.includes(field ?? '');
  return {
    ...payload,
    fields: payload.fields?.filter(({ id }) => !ids.includes(id)),
    filters: payload.filters?.filter(isKept),
    aggregations: payload.aggregations?.filter(isKept),
    sorts: payload.sorts?.filter(isKept),
  };
}

/** Also without the links that hang from it. */
export function withoutLink(payload: Payload, id: string): Payload {
  const rest = (payload.linkRefs ?? [])
    .filter(({ linkRef }) => linkRef === id)
    .reduce((each, child) => withoutLink(each, child.id), payload);
  const fields = rest.fields?.filter(({ linkRef }) => linkRef === id).map((field) => field.id) ?? [];
  const { filters, linkRefs, ...others } = withoutFields(rest, fields);
  return {
    ...others,
    filters: filters?.filter(({ linkRef }) => linkRef !== id),
    linkRefs: linkRefs?.filter((link) => link.id !== id),
  };
}

/** The name of an aggregation's column. */
export const nameOf = ({
  alias,
  field,
  function: method,
}: NonNullable<Payload['aggregations']>[number]): string => alias ?? (field ? `${method}_${field}` : method);

export interface Editing {
  payload: Payload;
  onChange: (payload: Payload) => void;
}
