// PostgreSQL writes the reply's JSON text itself, and Braid passes it on unparsed.
import { literal } from '../../schema/model/template.js';
import type { Column } from '../shape/shape.js';
import type { Selected } from './selection.js';

const MAX_FUNCTION_ARGUMENTS = 100;

function concat(parts: string[]): string {
  if (parts.length <= MAX_FUNCTION_ARGUMENTS) return `concat(${parts.join(', ')})`;
  const head = concat(parts.slice(0, MAX_FUNCTION_ARGUMENTS));
  return concat([head, ...parts.slice(MAX_FUNCTION_ARGUMENTS)]);
}

const member = (opening: string, key: string): string =>
  /^\w+$/.test(key) ? `'${opening}"${key}":'` : literal(`${opening}${JSON.stringify(key)}:`);

/** `valueOf` gives SQL that is never null, and whose text is JSON. */
export function jsonObject(selected: Selected[], valueOf: (field: Selected) => string): string {
  if (selected.length === 0) return `'{}'::text`;
  const parts: string[] = [];
  for (const field of selected) {
    parts.push(member(parts.length === 0 ? '{' : ',', field.key));
    parts.push(field.typename ? `'"${field.typename}"'` : valueOf(field));
  }
  parts.push(`'}'`);
  return concat(parts);
}

/** An aggregate over the rows of the query that it stands in. */
export function jsonList(item: string): string {
  return `concat('[', string_agg(${item}, ','), ']')`;
}

export function jsonValue(
  { scalar, typeName, isArray }: Pick<Column, 'scalar' | 'typeName' | 'isArray'>,
  sql: string,
): string {
  if (scalar === 'Int' && !isArray) return `coalesce(${sql}::text, 'null')`;
  // JSON has its own spelling of timestamps, which is ISO 8601.
  const asText =
    scalar === 'BigInt' || scalar === 'Decimal' || (scalar === 'String' && !typeName.startsWith('timestamp'));
  return `coalesce(to_json(${sql}${asText ? `::text${isArray ? '[]' : ''}` : ''}), 'null')`;
}
