import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../context.js';
import { queryFlow, sqlPayload } from './definition.js';
import { i5Payload } from './i5-ql.js';

const QueryLanguage = z
  .object({
    id: z.string().describe("What a query's `language` is set to."),
    name: z.string(),
    description: z.string(),
    icon: z.string(),
    capabilities: z
      .record(z.string(), z.boolean())
      .describe('What it can do, such as `joins`, each as true.'),
    payloadSchema: z
      .record(z.string(), z.unknown())
      .optional()
      .describe("The JSON Schema of a query's `payload`."),
    flowSchema: z.record(z.string(), z.unknown()).optional().describe("The JSON Schema of a query's `flow`."),
    parameterSyntax: z
      .object({ placeholder: z.string(), example: z.string() })
      .meta({ title: 'ParameterSyntax', description: 'How a language names a parameter.' }),
    version: z.string(),
    documentation: z.string().describe("The path of its page in Braid's docs."),
  })
  .meta({ title: 'QueryLanguage', description: 'A language in which a saved query can be written.' });

const schemaOf = (schema: z.ZodType): Record<string, unknown> =>
  z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
const able = (...names: string[]): Record<string, boolean> =>
  Object.fromEntries(names.map((name) => [name, true]));

function describeLanguages(): z.output<typeof QueryLanguage>[] {
  const languages = [
    {
      id: 'sql',
      name: 'SQL',
      description: "One statement that reads, in the datasource's own dialect",
      icon: 'database',
      capabilities: able(
        'parameters',
        'joins',
        'aggregations',
        'subqueries',
        'functions',
        'windowFunctions',
        'cte',
      ),
      payloadSchema: schemaOf(sqlPayload),
      parameterSyntax: {
        placeholder: ':paramName',
        example: 'SELECT * FROM orders WHERE placed >= :startDate',
      },
    },
    {
      id: 'i5-ql',
      name: 'Informer QL',
      description: 'Tables, links, filters and sorts as JSON, for any dialect',
      icon: 'magic',
      capabilities: able('parameters', 'joins', 'aggregations', 'visualBuilder'),
      payloadSchema: schemaOf(i5Payload),
      parameterSyntax: {
        placeholder: '{ "param": "paramName" }',
        example: '{ "field": "placed", "operator": ">=", "value": { "param": "startDate" } }',
      },
    },
    {
      id: 'flow',
      name: 'Flow Builder',
      description: 'Steps that shape and combine the rows of datasources and datasets',
      icon: 'flow',
      capabilities: able('parameters', 'transformations', 'branching'),
      flowSchema: schemaOf(queryFlow),
      parameterSyntax: {
        placeholder: ':paramName',
        example: '{ "type": "source", "query": "SELECT * FROM orders WHERE placed >= :startDate" }',
      },
    },
  ];
  return languages.map((language) => ({ ...language, version: '1.0.0', documentation: 'docs/queries.md' }));
}

export const listLanguages = useCase({
  description: 'The languages in which a saved query can be written.',
  allow: requireMember,
  input: z.object({}),
  output: z.array(QueryLanguage),
  run: () => Promise.resolve(describeLanguages()),
});

export const getLanguage = useCase({
  description: 'One query language.',
  allow: requireMember,
  input: z.object({ id: z.string().describe('sql, i5-ql or flow.') }),
  output: QueryLanguage,
  async run(context, { id }) {
    const found = (await listLanguages(context, {})).find((language) => language.id === id);
    if (!found) throw new BraidError('NOT_FOUND', `There is no query language "${id}".`);
    return found;
  },
});
