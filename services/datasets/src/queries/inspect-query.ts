import { requireMember } from '@braid/access';
import { refuse } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { asJson } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../context.js';
import { queryKind } from '../core/ownership/kinds.js';
import { bindInputs, type Bound, parameterValues, valuesOf } from '../core/parameters/inputs.js';
import { toReadable } from '../core/parameters/statement.js';
import { dialectOf } from '../datasources/connection.js';
import { DatasourceStructure, discoverDatasource } from '../datasources/discover-datasource.js';
import { fieldFor } from '../storage/field.js';
import { definitionOf, languages, queryFlow } from './definition.js';
import { QueryParameter } from './query-parameter.js';
import { compileSource, parametersOf } from './run.js';
import { queryId } from './saved-query.js';

export const getQueryString = useCase({
  description:
    "A query's SQL for people to read, with its defaults or `params` written in. A parameter that has neither stays as `:name`.",
  allow: requireMember,
  input: z.object({ id: queryId, params: parameterValues.optional() }),
  output: z
    .object({
      queryString: z.string().describe('Empty for a flow that begins with a dataset.'),
      parameters: z.record(z.string(), z.unknown()).describe('The values that were written in, by name.'),
      language: z.enum(languages),
      flow: asJson(queryFlow).optional().describe('The steps after the SQL, if there are any.'),
    })
    .meta({ title: 'QueryText', description: 'A query as text. What runs has its values bound instead.' }),
  async run(context, { id, params }) {
    const definition = definitionOf(await findOwned(queryKind, context, id, 'read'));
    const bound = bindInputs(definition.inputs, await parametersOf(context, definition), params, true);
    const compiled = await compileSource(context, definition, bound);
    const { language, flow } = definition;
    return {
      queryString: compiled ? toReadable(compiled.parts, bound, dialectOf(compiled.datasource)) : '',
      parameters: valuesOf(bound),
      language,
      ...(flow.length > 0 && { flow }),
    };
  },
});

export const discoverForQuery = useCase({
  description:
    "The schemas, tables and columns of a query's datasource. It needs the right to read that datasource.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: DatasourceStructure,
  async run(context, { id }) {
    const { datasourceId } = await findOwned(queryKind, context, id, 'read');
    return discoverDatasource(context, { id: datasourceId ?? refuse('The query has no datasource') });
  },
});

function guessType(name: string): Bound['type'] {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
  if (/(^|_)(date|day|since|until)($|_)/.test(words)) return 'date';
  if (/^(is|has)_/.test(words)) return 'boolean';
  return /(^|_)(limit|offset|count|amount|year|min|max|total)($|_)/.test(words) ? 'number' : 'string';
}

export const suggestParameters = useCase({
  description: 'Parameters that a query could declare, for an editor to offer.',
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: z
    .object({
      suggested: z
        .array(QueryParameter)
        .describe('Those that the query names: as declared, or with a type guessed from the name.'),
      common: z.array(QueryParameter).describe('Those that many queries have.'),
    })
    .meta({ title: 'QueryParameterSuggestions', description: 'Parameters that a query could declare.' }),
  async run(context, { id }) {
    const definition = definitionOf(await findOwned(queryKind, context, id, 'read'));
    const declared = new Map(Object.entries(definition.inputs));
    const suggested = (await parametersOf(context, definition)).map((name) => {
      const { label } = fieldFor({ name: name.replace(/([a-z])([A-Z])/g, '$1 $2'), kind: 'empty' }, 0);
      return { name, type: guessType(name), label, ...declared.get(name) };
    });
    const common = [
      { name: 'limit', type: 'number' as const, label: 'Row Limit', default: 1000 },
      { name: 'offset', type: 'number' as const, label: 'Offset', default: 0 },
    ];
    return { suggested, common };
  },
});
