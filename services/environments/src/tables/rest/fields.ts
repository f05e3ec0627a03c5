import { BraidError } from '@braid/errors';
import type { Column, Relation, Table } from '../shape/shape.js';

const MAX_DEPTH = 10;

/** REST takes a column by its SQL name or by its GraphQL one. */
export function columnNamed(table: Table, name: string): Column | undefined {
  return table.columnsByName.get(name) ?? table.columns.get(name);
}

/** By its GraphQL name, or by the other table's name if only one relation leads there. */
export function relationNamed({ relations }: Table, name: string): Relation | undefined {
  const leading = [...relations.values()].filter(({ table }) => table.name === name || table.field === name);
  return relations.get(name) ?? (leading.length === 1 ? leading[0] : undefined);
}

export function badRequest(message: string): BraidError {
  return new BraidError('BAD_REQUEST', message);
}

export function unknownField(table: Table, name: string): BraidError {
  return badRequest(`Table "${table.name}" has no column or relation "${name}".`);
}

export function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new BraidError('COMPLEXITY_LIMIT', `Filters, selections and rows nest at most ${MAX_DEPTH} deep.`);
}

/** Splits at the commas that are outside parentheses and double quotes. */
export function splitList(text: string): string[] {
  const items = [''];
  let open = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|[^",()]+|./gs)) {
    if (token === '(') open++;
    if (token === ')' && --open < 0) break;
    if (token === ',' && open === 0) items.push('');
    else items.push(`${items.pop() ?? ''}${token}`);
  }
  if (open !== 0) throw badRequest(`The parentheses in "${text}" do not match.`);
  return text === '' ? [] : items;
}

export const unquote = (text: string): string =>
  /^"(.*)"$/s.exec(text)?.[1]?.replace(/\\(.)/gs, '$1') ?? text;
export const unwrap = (text: string): string => /^\((.*)\)$/s.exec(text)?.[1] ?? text;
