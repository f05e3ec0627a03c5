import { refuse } from '@braid/errors';
import { ALL, allOf, anyOf, NONE, not, type Query } from '../model.js';
import type { Scope } from './scope.js';
import { acrossFields, escapeWildcards, like, matchText } from './values.js';

export interface StringOptions {
  fields: string[];
  mode: 'and' | 'or';
  lenient?: boolean;
}

const TOKEN = /"(?:[^"\\]|\\.)*"(?:~\d*)?|[()+|-]|(?:[^\s"()+|\\]|\\.)+/gs;
const MAX_DEPTH = 30;
const MAX_SWITCHES = 50;

export const unescape = (text: string): string => text.replace(/\\(.)/gs, '$1');

export function textQuery(
  scope: Scope,
  { fields, mode, lenient }: StringOptions,
  text: string,
  isPhrase = false,
): Query | undefined {
  return acrossFields(scope, fields, (name, isExpanded) =>
    matchText(scope, name, text, { mode: isPhrase ? 'phrase' : mode, lenient: lenient ?? isExpanded }),
  );
}

export function patternQuery(
  scope: Scope,
  { fields, lenient }: StringOptions,
  pattern: string,
): Query | undefined {
  return acrossFields(scope, fields, (name, isExpanded) => {
    const field = scope.find(name, 'searchable');
    if (!field || (field.type !== 'string' && (lenient ?? isExpanded))) return NONE;
    return like(scope, field, pattern, scope.isKeyword(name) ? 'value' : 'word');
  });
}

/** `+`, `|`, `-`, quotes, parentheses and a final `*`. Operators apply from left to right, and stray ones are skipped. */
export function parseSimpleQueryString(scope: Scope, text: string, options: StringOptions): Query {
  if (text.trim() === '*') return ALL;
  const tokens = text.matchAll(TOKEN);
  const next = (): string | undefined => tokens.next().value?.[0];
  let switches = 0;

  function leaf(token: string): Query | undefined {
    if (/[^\\]~\d*$/.test(token))
      refuse(`In "simple_query_string": fuzziness and slop (${token}) are not supported.`);
    if (token.startsWith('"')) return textQuery(scope, options, unescape(token.slice(1, -1)), true);
    if (/[^\\]\*$/.test(token))
      return patternQuery(scope, options, `${escapeWildcards(unescape(token.slice(0, -1)))}*`);
    return textQuery(scope, options, unescape(token));
  }

  function group(depth: number): Query | undefined {
    if (depth > MAX_DEPTH) refuse(`In "simple_query_string": parentheses may nest ${MAX_DEPTH} deep.`);
    let run: { mode: string; queries: Query[] } | undefined;
    const close = (): Query | undefined => run && (run.mode === 'and' ? allOf : anyOf)(run.queries);
    let operator: string | undefined;
    let negated = false;
    for (let token = next(); token && (token !== ')' || depth === 0); token = next()) {
      if (token === '-') {
        negated = !negated;
        continue;
      }
      if (token === '+' || token === '|') operator ??= run && (token === '+' ? 'and' : 'or');
      else if (token !== ')') {
        const branch = token === '(' ? group(depth + 1) : leaf(token);
        if (branch) {
          const mode = operator ?? options.mode;
          // Each change of operator nests all that came before it.
          if (run && run.mode !== mode && ++switches > MAX_SWITCHES)
            refuse(`In "simple_query_string": the operator may change ${MAX_SWITCHES} times.`);
          if (run?.mode !== mode) run = { mode, queries: [close() ?? []].flat() };
          run.queries.push(negated ? not(branch) : branch);
          operator = undefined;
        }
      }
      negated = false;
    }
    return close();
  }

  return group(0) ?? NONE;
}
