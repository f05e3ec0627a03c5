import { refuse } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { z } from 'zod';
import { allOf, anyOf, NONE, not, type Page, type Query, type Scalar, type Sort } from '../model.js';
import { ROW_FIELD } from '../view.js';
import { clause, onlyEntry } from './clauses.js';
import { matchesPattern } from './field-patterns.js';
import type { Scope } from './scope.js';
import { requireValue } from './values.js';

const names = z.union([z.string().transform((list) => list.split(',')), z.array(z.string())]);
const direction = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['asc', 'desc']));
const sortOptions = z.strictObject({
  order: direction.optional(),
  missing: z.enum(['_first', '_last']).optional(),
  unmapped_type: z.string().optional(),
});

export const pageOptions = {
  from: z.int().min(0).default(0),
  sort: z.unknown().optional(),
  _source: z
    .union([z.boolean(), names, z.strictObject({ includes: names.optional(), excludes: names.optional() })])
    .default(true),
};

type PageOptions = z.infer<z.ZodObject<typeof pageOptions>> & { size: number };

export function parsePage(scope: Scope, { from, size, sort, _source }: PageOptions): Page {
  const given = typeof sort === 'string' ? sort.split(',') : [sort ?? []].flat();
  const entries = given.flatMap((each): unknown[] =>
    isJsonObject(each) ? Object.entries(each).map((entry) => Object.fromEntries([entry])) : [each],
  );
  if (entries.length > 32) refuse('A search may sort on 32 fields at most.');
  return {
    from,
    size,
    sort: entries.flatMap((each) => parseSort(scope, each)),
    ...parseSource(scope, _source),
  };
}

function parseSort(scope: Scope, input: unknown): Sort[] {
  const [name, given] = typeof input === 'string' ? splitSort(scope, input) : onlyEntry('A sort', input);
  if (name === '_script' || name === '_geo_distance') refuse(`Sorting by "${name}" is not supported.`);
  const { order, missing, unmapped_type } = clause(
    'sort',
    sortOptions,
    isJsonObject(given) ? given : { order: given },
  );
  if (name === '_score') return [{ by: 'score', descending: order !== 'asc', missingFirst: false }];
  const by = name === '_doc' ? ROW_FIELD : scope.find(name, 'sortable');
  if (!by) return unmapped_type ? [] : refuse(`There is no field "${name}" to sort on.`);
  return [{ by, descending: order === 'desc', missingFirst: missing === '_first' }];
}

/** `name`, `name:desc` or `-name`. */
function splitSort({ view }: Scope, text: string): [name: string, order?: string] {
  if (view.searchFields.has(text)) return [text];
  const [, name, order] = /^(.*):(asc|desc)$/is.exec(text) ?? [];
  if (name) return [name, order];
  return text.startsWith('-') ? [text.slice(1), 'desc'] : [text];
}

function parseSource({ view }: Scope, source: PageOptions['_source']): Pick<Page, 'fields' | 'shape'> {
  if (typeof source === 'boolean')
    return { fields: source ? view.fields : [], shape: (record) => (source ? record : undefined) };
  const { includes = [], excludes = [] } = Array.isArray(source) ? { includes: source } : source;
  const isNamed = (patterns: string[], path: string): boolean =>
    patterns.some((pattern) => matchesPattern(pattern, path));

  function pick(
    record: Record<string, unknown>,
    prefix: string,
    isIncluded: boolean,
  ): Record<string, unknown> {
    const entries = Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
      const path = prefix + key;
      if (isNamed(excludes, path)) return [];
      const isWanted = isIncluded || isNamed(includes, path);
      if (!isJsonObject(value)) return isWanted ? [[key, value]] : [];
      const inner = pick(value, `${path}.`, isWanted);
      return isWanted || Object.keys(inner).length > 0 ? [[key, inner]] : [];
    });
    return Object.fromEntries(entries);
  }

  const fields = view.fields.filter(
    ({ name, members }) => includes.length === 0 || members || isNamed(includes, name),
  );
  return { fields, shape: (record) => pick(record, '', includes.length === 0) };
}

/** The rows that sort after these values. A row without a value has null in its `sort`. */
export function parseSearchAfter(scope: Scope, sort: Sort[], values: (Scalar | null)[]): Query {
  if (values.length !== sort.length) refuse('"search_after" needs one value for each sort.');
  const steps = sort.map(
    ({ by: field, descending, missingFirst }, index): { equal: Query; beyond: Query } => {
      if (field === 'score' || field.isList)
        refuse('"search_after" is not supported with a sort on _score or on a list.');
      const exists: Query = { kind: 'exists', field };
      const given = values[index];
      if (given == null) return { equal: not(exists), beyond: missingFirst ? exists : NONE };
      const value = requireValue(
        scope,
        field,
        field.type === 'boolean' && typeof given === 'number' ? given === 1 : given,
      );
      const past: Query = { kind: 'range', field, bounds: { [descending ? 'lt' : 'gt']: value } };
      return {
        equal: { kind: 'range', field, bounds: { gte: value, lte: value } },
        beyond: anyOf([past, missingFirst ? NONE : not(exists)]),
      };
    },
  );
  return anyOf(
    steps.map(({ beyond }, index) => allOf([...steps.slice(0, index).map(({ equal }) => equal), beyond])),
  );
}
