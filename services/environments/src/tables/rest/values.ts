import { BraidError, causeOf } from '@braid/errors';
import { isJsonObject, withDoubles } from '@braid/json';
import { GraphQLBoolean, GraphQLFloat, GraphQLInt, GraphQLString, isSpecifiedScalarType } from 'graphql';
import { MergePatch } from '../queries/merge-patch.js';
import type { Row } from '../queries/mutate.js';
import { customScalars } from '../shape/scalars.js';
import type { Column, Table } from '../shape/shape.js';
import { invalidValue } from '../statements/row-error.js';
import { columnNamed, deeper, relationNamed } from './fields.js';

const SCALARS = {
  ...customScalars,
  Int: GraphQLInt,
  Float: GraphQLFloat,
  Boolean: GraphQLBoolean,
  String: GraphQLString,
};

/** Takes what GraphQL would take for the column. */
export function checkValue(column: Column, value: unknown): unknown {
  const scalar = SCALARS[column.scalar];
  const parse = (each: unknown): unknown =>
    each === null ? null : scalar.parseValue(isSpecifiedScalarType(scalar) ? withDoubles(each) : each);
  try {
    if (!column.isArray || value === null) return parse(value);
    if (Array.isArray(value)) return value.map(parse);
  } catch (error) {
    throw invalidValue(column.name, 'invalid_type', causeOf(error).replace(/\.$/, ''));
  }
  throw invalidValue(column.name, 'invalid_type', 'expected a list');
}

function refuse(field: string, rule: string, message: string): never {
  throw new BraidError('VALIDATION_FAILED', message, { errors: [{ field, rule, message }] });
}

/** A request's body as a row. A new one may nest related rows, and a patch merges into JSON columns. */
export function rowOf(table: Table, body: unknown, use: 'insert' | 'patch', depth = 0): Row {
  if (!isJsonObject(body)) refuse('', 'invalid_type', 'A row is a JSON object.');
  const entries = Object.entries(body).map(([name, value]): [string, unknown] => {
    const column = columnNamed(table, name);
    if (column?.isGenerated) refuse(name, 'read_only', `"${name}" is generated, and cannot be set.`);
    if (column) {
      const merges = use === 'patch' && column.scalar === 'JSON' && !column.isArray && isJsonObject(value);
      return [column.field, merges ? new MergePatch(value) : checkValue(column, value)];
    }
    const relation = use === 'insert' ? relationNamed(table, name) : undefined;
    if (!relation) refuse(name, 'unknown_field', `Table "${table.name}" has no column "${name}".`);
    const nested = (each: unknown): Row => rowOf(relation.table, each, use, deeper(depth));
    return [
      relation.field,
      value === null ? null : relation.toMany ? [value].flat().map(nested) : nested(value),
    ];
  });
  return Object.fromEntries(entries);
}
