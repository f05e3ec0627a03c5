// A row's columns are each table's own, so /openapi.json describes only what stands around them.
import type { RouteOutline } from '@braid/http';
import { z } from 'zod';

type Documented = Pick<RouteOutline, 'summary' | 'query' | 'body' | 'replies'>;

const row = z.record(z.string(), z.unknown()).meta({ description: 'By column name.' });
const one = z.object({
  data: row.nullable().describe('Null for a row that the caller may write but not read.'),
});
const page = z.object({
  data: z.array(row),
  meta: z.object({
    pagination: z.object({
      limit: z.int(),
      offset: z.int(),
      hasNextPage: z.boolean(),
      hasPreviousPage: z.boolean(),
      total: z.int().optional(),
    }),
  }),
});
const failure = z.object({
  index: z.int(),
  code: z.string(),
  field: z.string(),
  rule: z.string(),
  message: z.string(),
});
const inserted = z.object({
  data: z.array(row.nullable()).optional(),
  errors: z.array(failure),
  meta: z.object({ total: z.int(), succeeded: z.int(), failed: z.int() }),
});

const text = z.string().optional();
const select = text.describe('Columns and relations, as in `id,buyer(name)`.');
const sort = text.describe('As in `-total,buyer.name`.');
const filter = row.optional().describe('As in `{ "total": { "gte": 10 } }`.');
const names = z.union([z.string(), z.array(z.string())]).optional();
const count = z.int().min(0).optional();
const returning = z.object({ select });

export const documented = {
  list: {
    summary: "Lists a table's rows. Any other parameter is a filter, as in `total=gte.10`.",
    query: z.object({ select, sort, limit: count, offset: count }),
    replies: { 200: page },
  },
  query: {
    summary: "Lists a table's rows by a filter in JSON.",
    body: z.object({ filter, select: names, sort: names, limit: count, offset: count }),
    replies: { 200: page },
  },
  get: { summary: 'One row, by its primary key.', query: returning, replies: { 200: one } },
  create: {
    summary: 'Inserts a row, with any related rows that it nests.',
    query: returning,
    body: row,
    replies: { 201: one },
  },
  bulkInsert: {
    summary: 'Inserts up to 100 rows.',
    query: returning.extend({ mode: z.enum(['ALL_OR_NOTHING', 'BEST_EFFORT']).optional() }),
    body: z.union([z.array(row), z.looseObject({ rows: z.array(row).optional(), transactionMode: text })]),
    replies: { 201: inserted, 207: inserted },
  },
  patch: {
    summary: 'Changes a row by a merge patch.',
    query: returning,
    body: row,
    replies: { 200: one, 204: null },
  },
  delete: { summary: 'Deletes a row.', replies: { 204: null } },
  bulkDelete: {
    summary: 'Deletes the rows that match all of the ids and filters that are given.',
    body: z.object({ ids: z.array(z.union([z.string(), z.int()])).optional(), filter }),
    replies: { 200: z.object({ data: z.object({ count: z.int() }) }) },
  },
} satisfies Record<string, Documented>;
