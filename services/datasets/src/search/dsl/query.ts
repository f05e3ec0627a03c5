import { refuse } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { z } from 'zod';
import { ALL, anyOf, bool, NONE, type Query, type Scalar } from '../model.js';
import { clause, onlyEntry } from './clauses.js';
import { parseQueryString } from './query-string.js';
import type { Scope } from './scope.js';
import { parseSimpleQueryString } from './simple-query-string.js';
import {
  acrossFields,
  between,
  boosted,
  escapeWildcards,
  like,
  matchText,
  minimumOf,
  oneOf,
} from './values.js';

const MAX_DEPTH = 30;

export const scalar = z.union([z.string(), z.number(), z.boolean()]);
const boost = z.number().min(0).max(1e6).optional();
const operator = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['and', 'or']))
  .default('or');
const minimum = z.union([z.string(), z.int()]).optional();
const fields = z.array(z.string()).optional();
const clauses = z
  .unknown()
  .optional()
  .transform((given) => [given ?? []].flat());
const limit = scalar.nullish().transform((value) => value ?? undefined);
const text = {
  query: scalar,
  operator,
  minimum_should_match: minimum,
  lenient: z.boolean().optional(),
  boost,
};
const queryString = {
  query: z.string().max(10_000),
  fields,
  default_operator: operator,
  lenient: z.boolean().optional(),
  boost,
};

const schemas = {
  empty: z.strictObject({ boost }),
  bool: z.strictObject({
    must: clauses,
    filter: clauses,
    should: clauses,
    must_not: clauses,
    minimum_should_match: minimum,
    boost,
  }),
  constantScore: z.strictObject({ filter: z.unknown(), boost }),
  match: z.strictObject(text),
  phrase: z.strictObject({ query: scalar, boost }),
  multiMatch: z.strictObject({
    ...text,
    fields,
    type: z
      .enum(['best_fields', 'most_fields', 'phrase'], {
        error: ({ input }) => `${String(input)} is not supported`,
      })
      .optional(),
  }),
  term: z.strictObject({ value: scalar, case_insensitive: z.boolean().optional(), boost }),
  terms: z
    .array(scalar, 'Expected a list of values. A terms lookup is not supported')
    .max(65_536, 'Expected at most 65536 values'),
  range: z.strictObject({
    gt: limit,
    gte: limit,
    lt: limit,
    lte: limit,
    format: z.string().optional(),
    time_zone: z.string().optional(),
    boost,
  }),
  exists: z.strictObject({ field: z.string(), boost }),
  ids: z.strictObject({ values: z.array(scalar).max(65_536), boost }),
  queryString: z.strictObject({ ...queryString, default_field: z.string().optional() }),
  simpleQueryString: z.strictObject(queryString),
};

type Parser = (scope: Scope, body: unknown, type: string, depth: number) => Query;

/** Reads `{ field: options }`, or the short `{ field: value }`. */
function ofField<Options>(
  type: string,
  body: unknown,
  schema: z.ZodType<Options>,
  short: string,
): [string, Options] {
  const [name, given] = onlyEntry(`"${type}"`, body);
  return [name, clause(type, schema, isJsonObject(given) ? given : { [short]: given })];
}

function byId(ids: Scalar[]): Query {
  const rows = ids.filter((id) => /^(0|[1-9]\d{0,14})$/.test(String(id))).map(Number);
  return rows.length > 0 ? { kind: 'ids', rows } : NONE;
}

function exactly(scope: Scope, name: string, values: Scalar[]): Query {
  if (name === '_id' && !scope.view.searchFields.has(name)) return byId(values);
  const field = scope.find(name, 'filterable');
  return field ? oneOf(scope, field, values) : NONE;
}

const pattern =
  (toPattern: (value: string) => string): Parser =>
  (scope, body, type) => {
    const [name, { value, case_insensitive, boost }] = ofField(type, body, schemas.term, 'value');
    if (type === 'term' && !case_insensitive) return boosted(exactly(scope, name, [value]), boost);
    const field = scope.find(name, 'filterable');
    if (!field) return NONE;
    const whole = like(scope, field, toPattern(String(value)), case_insensitive ? 'valueInAnyCase' : 'value');
    // A text's bare name is both its whole value and its words, since clients are written for either mapping.
    const onWords =
      type === 'term' || scope.isKeyword(name) || /\p{Lu}/u.test(String(value))
        ? NONE
        : like(scope, field, toPattern(String(value)), 'word');
    return boosted(anyOf([whole, onWords]), boost);
  };

const parsers: Record<string, Parser> = {
  match_all: (_scope, body, type) => boosted(ALL, clause(type, schemas.empty, body).boost),
  match_none: (_scope, body, type) => boosted(NONE, clause(type, schemas.empty, body).boost),
  bool(scope, body, type, depth) {
    const given = clause(type, schemas.bool, body);
    const read = (list: unknown[]): Query[] => list.map((each) => parseQuery(scope, each, depth + 1));
    const [must, filter, should, mustNot] = [
      read(given.must),
      read(given.filter),
      read(given.should),
      read(given.must_not),
    ];
    if (must.length + filter.length + should.length === 0)
      return mustNot.length > 0 ? bool({ mustNot }) : ALL;
    const least = should.length > 0 && must.length + filter.length === 0 ? 1 : 0;
    const minimumShould = Math.max(least, minimumOf(given.minimum_should_match ?? 0, should.length));
    return boosted(bool({ must, filter, should, mustNot, minimumShould }), given.boost);
  },
  constant_score(scope, body, type, depth) {
    const { filter, boost } = clause(type, schemas.constantScore, body);
    return boosted(bool({ must: [ALL], filter: [parseQuery(scope, filter, depth + 1)] }), boost);
  },
  match(scope, body, type) {
    const [name, { query, operator, minimum_should_match, lenient, boost }] = ofField(
      type,
      body,
      schemas.match,
      'query',
    );
    return boosted(
      matchText(scope, name, query, { mode: operator, minimum: minimum_should_match, lenient }) ?? NONE,
      boost,
    );
  },
  match_phrase(scope, body, type) {
    const [name, { query, boost }] = ofField(type, body, schemas.phrase, 'query');
    return boosted(matchText(scope, name, query, { mode: 'phrase' }) ?? NONE, boost);
  },
  multi_match(scope, body, type) {
    const given = clause(type, schemas.multiMatch, body);
    const mode = given.type === 'phrase' ? 'phrase' : given.operator;
    const query = acrossFields(scope, given.fields?.length ? given.fields : ['*'], (name, isExpanded) =>
      matchText(scope, name, given.query, {
        mode,
        minimum: given.minimum_should_match,
        lenient: given.lenient ?? isExpanded,
      }),
    );
    return boosted(query ?? NONE, given.boost);
  },
  term: pattern(escapeWildcards),
  prefix: pattern((value) => `${escapeWildcards(value)}*`),
  wildcard: pattern((value) => value),
  terms(scope, body, type) {
    const { boost: factor, ...rest } =
      isJsonObject(body) && typeof body.boost === 'number' ? body : { ...(body as object), boost: 1 };
    const [name, values] = onlyEntry('"terms"', rest);
    return boosted(exactly(scope, name, clause(type, schemas.terms, values)), clause(type, boost, factor));
  },
  range(scope, body, type) {
    const [name, given] = onlyEntry('"range"', body);
    const options = clause(type, schemas.range, given);
    const field = scope.find(name, 'filterable');
    return field ? boosted(between(scope, field, options, options), options.boost) : NONE;
  },
  exists(scope, body, type) {
    const given = clause(type, schemas.exists, body);
    const field = scope.find(given.field);
    return field ? boosted({ kind: 'exists', field }, given.boost) : NONE;
  },
  ids(_scope, body, type) {
    const { values, boost } = clause(type, schemas.ids, body);
    return boosted(byId(values), boost);
  },
  query_string(scope, body, type) {
    const {
      query,
      fields,
      default_field = '*',
      default_operator: mode,
      lenient,
      boost,
    } = clause(type, schemas.queryString, body);
    return boosted(
      parseQueryString(scope, query, { fields: fields?.length ? fields : [default_field], mode, lenient }),
      boost,
    );
  },
  simple_query_string(scope, body, type) {
    const {
      query,
      fields,
      default_operator: mode,
      lenient,
      boost,
    } = clause(type, schemas.simpleQueryString, body);
    return boosted(
      parseSimpleQueryString(scope, query, { fields: fields?.length ? fields : ['*'], mode, lenient }),
      boost,
    );
  },
};

export function parseQuery(scope: Scope, input: unknown, depth = 0): Query {
  if (depth > MAX_DEPTH) refuse(`A query may nest ${MAX_DEPTH} deep at most.`);
  const [type, body] = onlyEntry('A query', input);
  const parser = Object.hasOwn(parsers, type) ? parsers[type] : undefined;
  if (!parser) refuse(`The query "${type}" is not supported. These are: ${Object.keys(parsers).join(', ')}.`);
  if (/^(bool|ids|exists|match_all|match_none)$/.test(type)) scope.count();
  return parser(scope, body, type, depth);
}
