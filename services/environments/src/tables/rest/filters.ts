import { parseInput } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import type { ZodType } from 'zod';
import type { Filter } from '../queries/filter.js';
import type { Relation, Table } from '../shape/shape.js';
import {
  badRequest,
  columnNamed,
  deeper,
  relationNamed,
  splitList,
  unknownField,
  unquote,
  unwrap,
} from './fields.js';
import { comparisonOf, isComparison } from './operators.js';

export type Query = Record<string, string | string[] | undefined>;

const RESERVED = new Set(['select', 'sort', 'limit', 'offset', 'mode', 'project_id']);
const LOGICAL = new Set(['and', 'or', 'not']);

const combine = (logical: string, filters: Filter[]): Filter =>
  logical === 'not' ? { not: { and: filters } } : { [logical]: filters };
/** What says nothing stays visibly empty, so that a write can refuse it. */
export const allFilters = (filters: Filter[]): Filter => (filters.length > 0 ? { and: filters } : {});
const through = ({ field, toMany }: Relation, filter: Filter): Filter => ({
  [field]: toMany ? { some: filter } : filter,
});

/** Reads `?total=gte.10&or=(buyer.name.equals.Ada,note.is_empty.true)`. */
export function filterOfQuery(table: Table, query: Query): Filter {
  const filters = Object.entries(query).flatMap(([key, values = []]) => {
    if (RESERVED.has(key)) return [];
    return [values]
      .flat()
      .map((value) =>
        LOGICAL.has(key)
          ? groupOf(table, key, value, 0)
          : conditionOf(table, `${key}.${value}`, (text) => text, 0),
      );
  });
  return allFilters(filters);
}

/**
 * The URL's filters for an update or a delete, where a parameter that was passed over would widen the write.
 * With `knownOnly`, parameters that name nothing in the table are no filters.
 */
export function writeFiltersOfQuery(table: Table, query: Query, { knownOnly = false } = {}): Filter[] {
  const entries = Object.entries(query).filter(([key, value]) => {
    const [name = ''] = key.split('.');
    if (RESERVED.has(key) && columnNamed(table, key) && isComparison(String(value)))
      throw badRequest(`"${key}" is a reserved parameter. To filter by that column, write col.${key}.`);
    if (knownOnly)
      return LOGICAL.has(name) || name === 'col' || (columnNamed(table, name) ?? relationNamed(table, name));
    if (key === 'limit' || key === 'offset')
      throw badRequest(`A delete takes no "${key}": it removes every row that matches.`);
    return true;
  });
  const filter = filterOfQuery(table, Object.fromEntries(entries));
  return filter.and ? [filter] : [];
}

function groupOf(table: Table, logical: string, text: string, depth: number): Filter {
  const items = splitList(unwrap(text));
  if (items.length === 0) throw badRequest(`"${logical}" needs at least one condition.`);
  const filters: Filter[] = [];
  for (let item = items.shift(); item !== undefined; item = items.shift()) {
    const [, inner, group] = /^(and|or|not)[=.]?(\(.*\))$/s.exec(item) ?? [];
    // The comma of `between.1,9` has split it in two.
    if (/\.between\.[^(]/.test(item) && !group) item += `,${items.shift() ?? ''}`;
    filters.push(
      inner && group ? groupOf(table, inner, group, deeper(depth)) : conditionOf(table, item, unquote, depth),
    );
  }
  return combine(logical, filters);
}

/** `text` is `<relation>.<column>.<operator>.<value>`, with any number of relations. */
function conditionOf(table: Table, text: string, readValue: (text: string) => string, depth: number): Filter {
  const escaped = text.startsWith('col.') && !columnNamed(table, 'col');
  const [name = '', ...rest] = text.split('.').slice(escaped ? 1 : 0);
  const column = columnNamed(table, name);
  if (column) return comparisonOf(column, rest[0] ?? '', readValue(rest.slice(1).join('.')));
  const relation = relationNamed(table, name);
  if (!relation) throw unknownField(table, name);
  return through(relation, conditionOf(relation.table, rest.join('.'), readValue, deeper(depth)));
}

/** A body whose `filter` is left as it came, since that alone may hold exact numbers. */
export function parseWithFilter<Parsed>(
  schema: ZodType<Parsed>,
  body: unknown,
): Parsed & { filter: unknown } {
  const { filter, ...rest } = isJsonObject(body) ? body : {};
  return { ...parseInput(schema, isJsonObject(body) ? rest : (body ?? {})), filter };
}

/** Reads `{ "total": { "gte": 10 }, "or": [...], "buyer": { "name": "Ada" } }`. */
export function filterOfJson(table: Table, json: unknown, depth = 0): Filter {
  if (!isJsonObject(json)) throw badRequest('A filter is a JSON object.');
  const filters = Object.entries(json).flatMap<Filter>(([key, value]) => {
    const column = LOGICAL.has(key) ? undefined : columnNamed(table, key);
    if (column) {
      const operators = isJsonObject(value) ? Object.entries(value) : [['equals', value] as const];
      if (operators.length === 0) return { [column.field]: {} };
      return operators.map(([operator, operand]) => comparisonOf(column, operator, operand));
    }
    if (LOGICAL.has(key.toLowerCase()))
      return combine(
        key.toLowerCase(),
        [value].flat().map((each) => filterOfJson(table, each, deeper(depth))),
      );
    const relation = relationNamed(table, key);
    if (!relation) throw unknownField(table, key);
    const nested = (each: unknown): Filter => filterOfJson(relation.table, each, deeper(depth));
    const entries = isJsonObject(value) ? Object.entries(value) : [];
    if (
      !relation.toMany ||
      entries.length === 0 ||
      !entries.every(([name]) => ['some', 'every', 'none'].includes(name))
    )
      return through(relation, nested(value));
    return { [relation.field]: Object.fromEntries(entries.map(([name, each]) => [name, nested(each)])) };
  });
  return allFilters(filters);
}
