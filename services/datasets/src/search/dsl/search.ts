import { refuse } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { z } from 'zod';
import { ALL, type Search } from '../model.js';
import { parseAggregations } from './aggregations.js';
import { clause } from './clauses.js';
import { pageOptions, parsePage, parseSearchAfter } from './page.js';
import { parseQuery, scalar } from './query.js';
import type { Scope } from './scope.js';

export const MAX_WINDOW = 10_000;

const request = z.strictObject({
  ...pageOptions,
  query: z.unknown().optional(),
  size: z.int().min(0).default(10),
  search_after: z.array(scalar.nullable()).optional(),
  aggs: z.unknown().optional(),
  aggregations: z.unknown().optional(),
  // Totals are always exact, and an index has one shard, so every value of these gives the same.
  track_total_hits: z.union([z.boolean(), z.int()]).optional(),
  searchType: z.enum(['query_then_fetch', 'dfs_query_then_fetch']).optional(),
});

const MAX_NESTING = 200;

function nestsTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((inner) => nestsTooDeep(inner, depth + 1));
}

/** Reads a body in the Elasticsearch DSL, and refuses by name whatever in it would not be carried out. */
export function parseSearch(scope: Scope, body: unknown): Search {
  if (nestsTooDeep(body)) refuse('The search nests too deep.');
  const given = clause('_search', request, body);
  if (given.from + given.size > MAX_WINDOW)
    refuse(`from + size may be ${MAX_WINDOW} at most. Page on with search_after.`);
  if (given.search_after && given.from > 0) refuse('"search_after" cannot be used with "from".');
  if (given.aggs && given.aggregations) refuse('Give "aggs" or "aggregations", not both.');
  const page = parsePage(scope, given);
  const isEmpty = given.query == null || (isJsonObject(given.query) && Object.keys(given.query).length === 0);
  return {
    query: isEmpty ? ALL : parseQuery(scope, given.query),
    page,
    after: given.search_after && parseSearchAfter(scope, page.sort, given.search_after),
    aggregations: parseAggregations(scope, given.aggs ?? given.aggregations),
  };
}
