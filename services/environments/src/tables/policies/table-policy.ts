import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { inEnvironment } from '../../core/api-types.js';

const TableOperation = inGraphQL(
  z
    .enum(['READ', 'INSERT', 'UPDATE', 'DELETE'])
    .meta({ title: 'TableOperation', description: 'What a policy lets a role do with rows.' }),
  { inputType: 'TableOperation' },
);

export const policyTarget = inEnvironment.extend({
  table: z.string().min(1).describe('Its name in SQL.'),
  role: z.string().min(1).max(100).describe('`authenticated`, `anonymous`, or a role of your own.'),
  operations: z.array(TableOperation),
});

export const TablePolicy = z
  .object({
    table: z.string(),
    role: z.string(),
    operation: TableOperation,
    filter: z.custom<object>().nullable().describe('Criteria over column names. Null for every row.'),
    columns: z.array(z.string()).nullable().describe('Null for every column.'),
  })
  .meta({
    title: 'TablePolicy',
    description: 'The rows and columns of a table that one role reaches for one operation.',
  });
