import { refuse } from '@braid/errors';
import { allOf, anyOf, bool, type Bounds, NONE, type Query, type Scalar } from '../model.js';
import type { SearchField } from '../view.js';
import { wordsOf } from '../words.js';
import { type DateOptions, readDate } from './dates.js';
import type { Scope } from './scope.js';

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** The value as the field's type, or undefined if it is not one. */
export function readValue(
  scope: Scope,
  { type }: SearchField,
  value: Scalar,
  options?: DateOptions,
  roundUp?: boolean,
): Scalar | undefined {
  const text = String(value);
  if (type === 'string') return text;
  if (type === 'date') return readDate(value, scope.now, options, roundUp);
  if (type === 'boolean') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  const number = Number(text);
  if (!NUMBER.test(text) || !Number.isFinite(number)) return undefined;
  if (type === 'double' || Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  return /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? text : undefined;
}

export function requireValue(...given: Parameters<typeof readValue>): Scalar {
  const [, { name, type }, value] = given;
  return (
    readValue(...given) ?? refuse(`${JSON.stringify(value)} is not a ${type}, which the field "${name}" is.`)
  );
}

export function oneOf(scope: Scope, field: SearchField, values: Scalar[]): Query {
  // A day stands for all of its milliseconds.
  if (field.type === 'date')
    return anyOf(values.map((value) => between(scope, field, { gte: value, lte: value })));
  scope.count();
  const typed = values.map((value) => requireValue(scope, field, value));
  return typed.length > 0 ? { kind: 'in', field, values: typed } : NONE;
}

export function between(scope: Scope, field: SearchField, given: Bounds, options?: DateOptions): Query {
  scope.count();
  const bounds: Bounds = {};
  for (const side of ['gt', 'gte', 'lt', 'lte'] as const) {
    const value = given[side];
    if (value !== undefined)
      bounds[side] = requireValue(scope, field, value, options, side === 'gt' || side === 'lte');
  }
  if (Object.keys(bounds).length === 0) return { kind: 'exists', field };
  if ('gt' in bounds && 'gte' in bounds) refuse('A range takes gt or gte, not both.');
  if ('lt' in bounds && 'lte' in bounds) refuse('A range takes lt or lte, not both.');
  return { kind: 'range', field, bounds };
}

export const escapeWildcards = (text: string): string => text.replace(/[\\*?]/g, '\\$&');

export function like(
  scope: Scope,
  field: SearchField,
  pattern: string,
  on: 'value' | 'valueInAnyCase' | 'word',
): Query {
  scope.count();
  if (field.type !== 'string')
    refuse(`Patterns need a text, and the field "${field.name}" is a ${field.type}.`);
  if (pattern.length > 1000) refuse('A pattern may have 1,000 characters at most.');
  return { kind: 'wildcard', field, on, pattern: on === 'word' ? pattern.toLowerCase() : pattern };
}

/** How many of `optional` clauses must match: a number or a percentage, and if negative how many need not. */
export function minimumOf(specification: string | number, optional: number): number {
  const [, sign, digits, percent] =
    /^(-?)(\d+)(%?)$/.exec(String(specification)) ??
    refuse(`minimum_should_match "${specification}" is not supported.`);
  const amount = percent ? Math.trunc((optional * Number(digits)) / 100) : Number(digits);
  return Math.max(0, sign && amount + Number(digits) > 0 ? optional - amount : amount);
}

export interface TextOptions {
  mode: 'and' | 'or' | 'phrase';
  minimum?: string | number;
  lenient?: boolean;
}

/** Full-text search on one field. Undefined when the text has no words. */
export function matchText(
  scope: Scope,
  name: string,
  text: Scalar,
  { mode, minimum, lenient }: TextOptions,
): Query | undefined {
  const field = scope.find(name, 'searchable');
  if (!field) return NONE;
  if (field.type !== 'string' || scope.isKeyword(name)) {
    return lenient && readValue(scope, field, text) === undefined ? NONE : oneOf(scope, field, [text]);
  }
  const words = wordsOf(String(text));
  if (words.length === 0) return undefined;
  scope.count(words.length);
  if (mode === 'phrase' || words.length === 1) return { kind: 'phrase', field, words };
  const each = words.map((word): Query => ({ kind: 'phrase', field, words: [word] }));
  // With AND no word is optional, so none can count towards a minimum.
  if (mode === 'and') return minimumOf(minimum ?? 0, 0) > 0 ? NONE : allOf(each);
  return bool({ should: each, minimumShould: Math.max(1, minimumOf(minimum ?? 1, each.length)) });
}

/** Any of the fields, which may be patterns and carry a `^boost`. Undefined when none gives a query. */
export function acrossFields(
  scope: Scope,
  patterns: string[],
  build: (name: string, isExpanded: boolean) => Query | undefined,
): Query | undefined {
  const queries = patterns.flatMap((given) => {
    const [, pattern = '', factor] = /^(.*?)(?:\^(\d+(?:\.\d+)?))?$/s.exec(given) ?? [];
    const names = scope.expand(pattern);
    return (
      names.length > 0 ? names.flatMap((name) => build(name, pattern.includes('*')) ?? []) : [NONE]
    ).map((query) => boosted(query, Number(factor ?? 1)));
  });
  return queries.length > 0 ? anyOf(queries) : undefined;
}

export function boosted(query: Query, factor = 1): Query {
  return factor === 1 || query.kind === 'none' ? query : { kind: 'boost', query, factor };
}
