import { parseJson, stringifyJson } from '@braid/json';
import { messageOf, type Operation, request, type Row } from '../api/client.js';
import { type RowPage, ROWS_A_PAGE } from '../api/rows.js';
import type { Column, Table } from '../session/environments.js';
import type { Filter, FilterField } from '../ui/filters.js';
import { textOf } from '../ui/values.js';

// Each environment has a graph of its own, so these operations are written as the console runs.

interface Listed {
  page: { items: Row[]; count: number; pageInfo: { hasNextPage: boolean; endCursor: string } };
}

export const NUMBERS = ['Int', 'Float', 'BigInt', 'Decimal'];
const SPECIAL = /^(NaN|-?Infinity)$/i;

function send<Result>(environment: string, document: string, variables: object): Promise<Result> {
  return request(document as Operation<Result, object>, variables, { environment });
}

function jsonIn(text: string, name: string): unknown {
  try {
    return parseJson(text);
  } catch (cause) {
    throw new Error(`${name} is not valid JSON. ${messageOf(cause)}`, { cause });
  }
}

/** A cell as text. JSON columns are read and written as text, which alone tells JSON's null from an empty column. */
export function cellText({ type, isArray }: Column, value: unknown): string {
  if (type !== 'JSON' || !isArray || !Array.isArray(value)) return textOf(value);
  return `[${value.map((each: string | null) => each ?? 'null').join(', ')}]`;
}

/** What to store for the text in a form's field, which held `before`. */
export function storedValueOf(column: Column, text: string, before?: unknown): unknown {
  const value = valueOf(column, text);
  if (column.type !== 'JSON') return value;
  if (!column.isArray) return text.trim();
  if (!Array.isArray(value)) throw new Error(`${column.name} must be a JSON list.`);
  const wasEmpty = (index: number): boolean => Array.isArray(before) && before[index] === null;
  return value.map((each, index) => (each === null && wasEmpty(index) ? null : stringifyJson(each)));
}

/** Big integers and decimals travel as text, so that they keep every digit. */
function valueOf({ name, type, isArray }: Column, text: string): unknown {
  if (isArray || type === 'JSON') return jsonIn(text, name);
  if (type === 'Boolean') return text === 'true';
  if (!NUMBERS.includes(type)) return text;
  const number = text.trim();
  if (type.endsWith('Int') && !/^-?\d+$/.test(number)) throw new Error(`${name} must be a whole number.`);
  // JSON has no NaN or Infinity, and would send null.
  if (number === '' || (!Number.isFinite(Number(number)) && !(type === 'Decimal' && SPECIAL.test(number))))
    throw new Error(`${name} must be a number, such as 1200.5.`);
  return type === 'Int' || type === 'Float' ? Number(number) : number;
}

export function filterFieldOf({ name, type, labels, isArray }: Column): FilterField {
  if (isArray || type === 'JSON') return { name, canContain: true, hint: 'As JSON, such as ["a"].' };
  if (type === 'Boolean') return { name, choices: ['true', 'false'] };
  return { name, isOrdered: true, canContain: type === 'String', choices: labels ?? undefined };
}

function conditionOf({ columns }: Table, { field, operator, value }: Filter): object {
  const column = columns.find(({ name }) => name === field);
  if (!column) throw new Error(`There is no column "${field}" to filter by.`);
  if (operator === 'empty' || operator === 'filled')
    return { [column.field]: { isNull: operator === 'empty' } };
  const isText = column.type === 'String' && !column.isArray;
  return {
    [column.field]: {
      [operator === 'contains' && isText ? 'containsIgnoringCase' : operator]: valueOf(column, value),
    },
  };
}

export async function readRows(
  environment: string,
  table: Table,
  { filters, sort, after }: { filters: Filter[]; sort: string; after?: string },
): Promise<RowPage<string>> {
  const { type, field, columns } = table;
  const sorted = columns.find((column) => column.field === sort.replace(/^-/, ''));
  const { page } = await send<Listed>(
    environment,
    `query ($filter: ${type}Filter, $orderBy: [${type}Order!], $after: String) {
      page: ${field}Rows(filter: $filter, orderBy: $orderBy, first: ${ROWS_A_PAGE}, after: $after) {
        items { ${columns.map((column) => column.field + (column.type === 'JSON' ? '(asText: true)' : '')).join(' ')} } count pageInfo { hasNextPage endCursor }
      }
    }`,
    {
      after,
      filter: filters.length > 0 ? { and: filters.map((filter) => conditionOf(table, filter)) } : undefined,
      orderBy: sorted && [{ [sorted.field]: sort.startsWith('-') ? 'DESC' : 'ASC' }],
    },
  );
  return {
    rows: page.items,
    total: page.count,
    next: page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined,
  };
}

function keyOf({ columns, primaryKey }: Table, row: Row): object {
  return Object.fromEntries(
    columns
      .filter(({ name }) => primaryKey.includes(name))
      .map((column) => {
        const value = row[column.field];
        return [column.field, { eq: column.type === 'JSON' ? parseJson(cellText(column, value)) : value }];
      }),
  );
}

export function insertRow(environment: string, { type }: Table, values: Row): Promise<unknown> {
  return send(
    environment,
    `mutation ($values: ${type}Input!) { insert${type}s(rows: [$values], jsonAsText: true) { count } }`,
    { values },
  );
}

export async function updateRow(environment: string, table: Table, row: Row, values: Row): Promise<void> {
  const { type } = table;
  const { updated } = await send<{ updated: { count: number } }>(
    environment,
    `mutation ($filter: ${type}Filter!, $values: ${type}Values!) { updated: update${type}s(filter: $filter, set: $values, jsonAsText: true) { count } }`,
    { filter: keyOf(table, row), values },
  );
  if (updated.count === 0) throw new Error('The row is no longer there.');
}

export function deleteRow(environment: string, table: Table, row: Row): Promise<unknown> {
  const { type } = table;
  return send(
    environment,
    `mutation ($filter: ${type}Filter!) { delete${type}s(filter: $filter) { count } }`,
    { filter: keyOf(table, row) },
  );
}
