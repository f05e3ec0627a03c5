import { asJson, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { FieldDataType } from '../core/content/data-type.js';
import { jsonObject } from '../core/graph/json-fields.js';

/** How a saved query says that a column is to be shown. */
export const columnFormat = {
  format: z.string().optional(),
  label: z.string().optional(),
  align: z.enum(['left', 'center', 'right']).optional(),
  color: jsonObject.optional(),
  width: z.int().min(0).optional(),
  hidden: z.boolean().optional(),
};

export const QueryResultColumn = z
  .object({
    name: z.string(),
    dataType: FieldDataType,
    dataTypeID: z.number().optional().describe("The database's own number for the type."),
    ...columnFormat,
  })
  .meta({
    title: 'QueryResultColumn',
    description: "A column of a result, with a saved query's formatting.",
  });

export const QueryResults = z
  .object({
    rows: z
      .array(z.record(z.string(), z.unknown()))
      .describe('A number that a double would round is a string of digits.'),
    rowCount: z.int().describe('The rows that were returned or changed.'),
    fields: inGraphQL(z.array(asJson(QueryResultColumn)), { deprecated: 'Use `columns`.' }),
    truncated: z.boolean().describe('There are more rows than these.'),
  })
  .meta({ title: 'QueryResults', description: 'The rows that SQL or a saved query gave.' });
export type QueryResults = z.output<typeof QueryResults>;

export const rowLimit = z
  .int()
  .min(1)
  .max(100_000)
  .default(10_000)
  .describe('The most rows to return, up to 100,000.');
