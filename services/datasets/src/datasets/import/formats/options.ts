import { z } from 'zod';
import { dataTypes } from '../../../storage/kinds.js';

/** Each is found from the file when it is left out. */
export const importOptions = z.strictObject({
  format: z.enum(['csv', 'tsv', 'excel', 'xlsx', 'json', 'ndjson', 'parquet']).optional(),
  encoding: z.string().optional(),
  delimiter: z
    .string()
    .transform((given) => (given === '\\t' || given === 'tab' ? '\t' : given))
    .pipe(z.string().regex(/^[^"\r\n]$/, 'Expected one character'))
    .optional(),
  hasHeaders: z.boolean().optional(),
  skipRows: z.int().min(0).max(1000).optional(),
  padShortRows: z.boolean().optional(),
  sheet: z.string().optional(),
  decimalSeparator: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  types: z.record(z.string(), z.enum(dataTypes)).optional(),
});

export type ImportOptions = z.infer<typeof importOptions>;
