import { refuse } from '@braid/errors';
import { ALL, bool, type Bounds, NONE, type Query } from '../model.js';
import type { Scope } from './scope.js';
import { patternQuery, type StringOptions, textQuery, unescape } from './simple-query-string.js';
import { acrossFields, between, boosted, readValue } from './values.js';

const TOKEN =
  /\s+|&&|\|\||"(?:[^"\\]|\\.)*"|[[{][^\]}]*[\]}]|\^\d+(?:\.\d+)?|[():+!-]|(?:[^\s():!^[\]{}"~/\\]|\\.)+|(?<stray>.)/gs;
const RANGE = /^([[{])\s*("[^"]*"|\S+)\s+TO\s+("[^"]*"|\S+?)\s*([\]}])$/;
const CONJUNCTIONS: Record<string, 'and' | 'or' | undefined> = {
  AND: 'and',
  '&&': 'and',
  OR: 'or',
  '||': 'or',
};
const SIDES: Record<string, keyof Bounds | undefined> = { '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' };
const MAX_DEPTH = 30;

interface Clause {
  query: Query;
  occur: 'must' | 'should' | 'mustNot';
}

function fail(reason: string): never {
  return refuse(`In "query_string": ${reason}.`);
}

const conjunctionOf = (token = ''): 'and' | 'or' | undefined =>
  Object.hasOwn(CONJUNCTIONS, token) ? CONJUNCTIONS[token] : undefined;
const isTerm = (token = ''): boolean =>
  /^[^():+!^[{"-]/.test(token) && token !== 'NOT' && !conjunctionOf(token);
const hasWildcard = (token: string): boolean => /[*?]/.test(token.replace(/\\./gs, ''));

/** Lucene's syntax, with its rule for mixing AND and OR: each operator changes only its two neighbours. */
export function parseQueryString(scope: Scope, text: string, defaults: StringOptions): Query {
  const tokens = [...text.matchAll(TOKEN)].flatMap(({ 0: token, groups }) => {
    if (token === '~') fail('fuzziness and slop (~) are not supported');
    if (token === '/') fail('regular expressions (/) are not supported. Write \\/ for a slash');
    if (groups?.stray) fail(`${token} is not closed, or not expected`);
    return token.trim() ? [token] : [];
  });

  /** Bare words in a row are searched as one text, so with AND they must be in one field. */
  function takeWords(): string | undefined {
    const isBare = (index: number): boolean => {
      const [token = '', next = ''] = tokens.slice(index, index + 2);
      return isTerm(token) && !hasWildcard(token) && !conjunctionOf(next) && !/^[:^]|^\*$/.test(next);
    };
    let count = 0;
    while (isBare(count)) count++;
    return count > 1 ? tokens.splice(0, count).map(unescape).join(' ') : undefined;
  }

  function group(options: StringOptions, depth: number): Query | undefined {
    if (depth > MAX_DEPTH) fail(`parentheses may nest ${MAX_DEPTH} deep`);
    const clauses: Clause[] = [];
    while (tokens.length > 0 && tokens[0] !== ')') {
      const conjunction = conjunctionOf(tokens[0]) && conjunctionOf(tokens.shift());
      const modifier = /^([+!-]|NOT)$/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
      const previous = clauses.at(-1);
      if (
        previous &&
        previous.occur !== 'mustNot' &&
        (conjunction === 'and' || (conjunction && options.mode === 'and'))
      )
        previous.occur = conjunction === 'and' ? 'must' : 'should';

      const words = conjunction || modifier ? undefined : takeWords();
      const query = words ? textQuery(scope, options, words) : fielded(options, depth);
      const isRequired =
        options.mode === 'and' ? conjunction !== 'or' : modifier === '+' || conjunction === 'and';
      if (query)
        clauses.push({
          query,
          occur: modifier && modifier !== '+' ? 'mustNot' : isRequired ? 'must' : 'should',
        });
    }
    if (clauses.length === 0) return undefined;
    const those = (wanted: Clause['occur']): Query[] =>
      clauses.filter(({ occur }) => occur === wanted).map(({ query }) => query);
    const [must, should] = [those('must'), those('should')];
    return bool({
      must,
      should,
      mustNot: those('mustNot'),
      minimumShould: Number(must.length === 0 && should.length > 0),
    });
  }

  function fielded(outer: StringOptions, depth: number): Query | undefined {
    const name = tokens[1] === ':' && isTerm(tokens[0]) ? unescape(tokens.splice(0, 2)[0] ?? '') : undefined;
    const query = value(name === undefined ? outer : { ...outer, fields: [name] }, depth);
    const factor = tokens[0]?.startsWith('^') ? Number(tokens.shift()?.slice(1)) : 1;
    return query && boosted(query, factor);
  }

  function value(options: StringOptions, depth: number): Query | undefined {
    const token = tokens.shift() ?? fail('it ends where a value is expected');
    if (token === '(') {
      const inner = group(options, depth + 1);
      return tokens.shift() === ')' ? inner : fail('a parenthesis is not closed');
    }
    if (token.startsWith('"')) return textQuery(scope, options, unescape(token.slice(1, -1)), true);
    if (/^[[{]/.test(token)) {
      const [, opening, from = '', to = '', closing] = RANGE.exec(token) ?? fail(`${token} is not a range`);
      const end = (given: string): string | undefined =>
        given === '*' ? undefined : unescape(given.replace(/^"|"$/g, ''));
      return range(options, {
        [opening === '[' ? 'gte' : 'gt']: end(from),
        [closing === ']' ? 'lte' : 'lt']: end(to),
      });
    }
    if (!isTerm(token)) fail(`${token} is not expected`);
    if (options.fields[0] === '_exists_') return exists([unescape(token)]);
    if (token === '*') return options.fields[0] === '*' ? ALL : exists(options.fields);
    const [, sign = '', limit] = /^([<>]=?)(.+)/s.exec(token) ?? [];
    if (limit) return range(options, { [SIDES[sign] ?? '']: unescape(limit) });
    return hasWildcard(token)
      ? patternQuery(scope, options, token)
      : textQuery(scope, options, unescape(token));
  }

  function exists(fields: string[]): Query | undefined {
    return acrossFields(scope, fields, (name) => {
      const field = scope.find(name);
      return field ? { kind: 'exists', field } : NONE;
    });
  }

  function range(
    { fields, lenient }: StringOptions,
    bounds: Record<string, string | undefined>,
  ): Query | undefined {
    return acrossFields(scope, fields, (name, isExpanded) => {
      const field = scope.find(name, 'filterable');
      const misfits =
        field && Object.values(bounds).some((end) => end && readValue(scope, field, end) === undefined);
      return !field || (misfits && (lenient ?? isExpanded)) ? NONE : between(scope, field, bounds);
    });
  }

  const query = group(defaults, 0);
  return tokens.length > 0 ? fail('a parenthesis is closed that was not opened') : (query ?? NONE);
}
