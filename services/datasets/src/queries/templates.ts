import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../context.js';
import { jsonObject } from '../core/graph/json-fields.js';
import { inputs } from '../core/parameters/inputs.js';
import { languages } from './definition.js';

export const QueryTemplate = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    category: z.string(),
    language: z.enum(languages),
    payload: jsonObject.describe("As a query's, in its language."),
    inputs: inputs.optional().describe("As a query's."),
  })
  .meta({ title: 'QueryTemplate', description: 'A starting point for a saved query.' });

const inSql = (sql: string): { language: 'sql'; payload: { sql: string } } => ({
  language: 'sql',
  payload: { sql },
});

const TEMPLATES: z.output<typeof QueryTemplate>[] = [
  {
    id: 'simple-select',
    name: 'Simple SELECT',
    description: 'The rows that have one value',
    category: 'starter',
    ...inSql('SELECT * FROM table_name WHERE column_name = :value'),
    inputs: { value: { type: 'string', label: 'Value' } },
  },
  {
    id: 'aggregation',
    name: 'Aggregation Query',
    description: 'A count and an average for each group',
    category: 'analysis',
    ...inSql('SELECT category, COUNT(*) AS count, AVG(amount) AS avg_amount FROM sales GROUP BY category'),
  },
  {
    id: 'date-range',
    name: 'Date Range Filter',
    description: 'The rows between two dates',
    category: 'common',
    ...inSql('SELECT * FROM events WHERE date BETWEEN :startDate AND :endDate'),
    inputs: {
      startDate: { type: 'date', label: 'Start Date' },
      endDate: { type: 'date', label: 'End Date' },
    },
  },
  {
    id: 'top-n',
    name: 'Top N Records',
    description: 'The rows with the largest values',
    category: 'analysis',
    ...inSql('SELECT * FROM products ORDER BY sales DESC LIMIT :limit'),
    inputs: { limit: { type: 'number', label: 'Rows', default: 10 } },
  },
  {
    id: 'linked-totals',
    name: 'Totals by a Linked Table',
    description: 'Follows a foreign key, and adds up each group',
    category: 'analysis',
    language: 'i5-ql',
    payload: {
      source: { mappingId: 'sales' },
      linkRefs: [{ id: 'customer', mappingId: 'customers' }],
      fields: [{ id: 'customer', fieldId: 'name', linkRef: 'customer' }],
      aggregations: [{ field: 'amount', function: 'sum', alias: 'total' }],
    },
  },
];

export const listTemplates = useCase({
  description: 'Examples to start a saved query from.',
  allow: requireMember,
  input: z.object({}),
  output: z.array(QueryTemplate),
  run: () => Promise.resolve(TEMPLATES),
});
