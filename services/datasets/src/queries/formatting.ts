import { z } from 'zod';
import type { StoredQuery } from '../core/ownership/kinds.js';
import { columnFormat } from '../datasources/query-results.js';
import type { Field } from '../storage/field.js';
import type { DataType } from '../storage/kinds.js';
import type { Settings } from './settings.js';

export const formatting = z.record(z.string(), z.strictObject(columnFormat));
export type Formatting = z.infer<typeof formatting>;

/** The columns of a result, in the order and with the labels and formats that the query gives them. */
export function displayed<Column extends { name: string; dataType: DataType }>(
  query: StoredQuery,
  columns: Column[],
): (Column & Formatting[string])[] {
  const { fieldDefaults = {}, fieldOrder = [], hiddenFields = [] } = query.settings as Settings;
  const own = new Map(Object.entries((query.fields ?? {}) as Formatting));
  const { fields: named = [] } = query.payload as { fields?: { id: string; name?: string }[] };
  const rank = ({ name }: Column): number =>
    fieldOrder.includes(name) ? fieldOrder.indexOf(name) : fieldOrder.length;
  return columns
    .toSorted((a, b) => rank(a) - rank(b))
    .map((column) => {
      const label = named.find(({ id }) => id === column.name)?.name;
      const format = fieldDefaults[`${column.dataType}Format`];
      return {
        ...column,
        ...(label && { label }),
        ...(format && { format }),
        ...(hiddenFields.includes(column.name) && { hidden: true }),
        ...own.get(column.name),
      };
    });
}

/** The fields of a dataset, as its query would have them shown. */
export function formattedBy(query: StoredQuery, fields: Field[]): Field[] {
  const shown = displayed(
    query,
    fields.map(({ name, dataType }) => ({ name, dataType })),
  );
  return fields.map((field) => {
    const position = shown.findIndex(({ name }) => name === field.name);
    const { name, dataType, label = field.label, hidden, ...format } = shown[position] ?? {};
    return { ...field, label, position, visible: !hidden, ...(Object.keys(format).length > 0 && { format }) };
  });
}
