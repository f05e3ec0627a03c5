import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { queryKind, type StoredQuery } from '../core/ownership/kinds.js';
import { parameterValues } from '../core/parameters/inputs.js';
import { QueryResults, rowLimit } from '../datasources/query-results.js';
import { definitionOf } from './definition.js';
import { displayed } from './formatting.js';
import { prepare, type Run, runToResults } from './run.js';
import { queryId } from './saved-query.js';
import { settingsOf } from './settings.js';

const SAMPLE_ROWS = 50;

export const runValues = {
  params: parameterValues.optional(),
  parameters: restOnly(parameterValues.optional().describe('The same as `params`.')),
};

export function prepareQuery(
  context: DatasetsContext,
  query: StoredQuery,
  given: z.infer<z.ZodObject<typeof runValues>>,
  signal?: AbortSignal,
): Promise<Run> {
  return prepare(context, definitionOf(query), given.parameters ?? given.params, {
    timeoutMs: settingsOf(query).timeout,
    signal,
  });
}

export const executeQuery = useCase({
  description: 'Runs a saved query and returns its rows. It stores nothing.',
  allow: requireMember,
  input: z.strictObject({ id: queryId, ...runValues, limit: rowLimit }),
  output: QueryResults,
  async run(context, { id, limit, ...values }) {
    const query = await findOwned(queryKind, context, id, 'run');
    const run = await prepareQuery(context, query, values, context.whenGone?.());
    const results = await runToResults(context, run, limit);
    return { ...results, fields: displayed(query, results.fields) };
  },
});

export const sampleQuery = useCase({
  description: `The first ${SAMPLE_ROWS} rows of a saved query.`,
  allow: requireMember,
  input: z.object({ id: queryId, params: runValues.params }),
  output: QueryResults,
  run: (context, input) => executeQuery(context, { ...input, limit: SAMPLE_ROWS }),
});
