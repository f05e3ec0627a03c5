import { isDeepStrictEqual } from 'node:util';
import { refuse } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import { queryKind } from '../../core/ownership/kinds.js';
import { inputsOf, parameterList, valuesByName, withDigitsAsText } from '../../core/parameters/inputs.js';
import type { Prisma } from '../../generated/client.js';
import { acceptDefinition, type Definition, definitionOf } from '../../queries/definition.js';
import { parametersOf, prepare, runToTable } from '../../queries/run.js';
import { MAX_QUERY_TIMEOUT_MS, settingsOf } from '../../queries/settings.js';
import { toPrismaJson } from '../../storage/prisma-json.js';
import type { Table } from '../../storage/table.js';

export const sourceInput = {
  datasourceId: id.nullish(),
  query: z
    .string()
    .nullish()
    .describe("SQL of the dataset's own, to run on the datasource. Null removes it."),
  params: z
    .union([parameterList, valuesByName.transform(withDigitsAsText)])
    .nullish()
    .describe('A list that declares the parameters of its SQL, or an object with their values.'),
};

export type QuerySource = Pick<StoredDataset, 'datasourceId' | 'query' | 'queryId' | 'authorKey' | 'params'>;
export type SourceColumns = Omit<QuerySource, 'params'> & { params: Prisma.InputJsonValue };

export const NO_SOURCE: QuerySource = {
  datasourceId: null,
  query: null,
  queryId: null,
  authorKey: null,
  params: {},
};

export function ownDefinition({
  datasourceId,
  query,
  authorKey,
  params,
}: QuerySource): Definition | undefined {
  if (query === null) return undefined;
  const inputs = Array.isArray(params) ? inputsOf(params as z.infer<typeof parameterList>) : {};
  return {
    language: 'sql',
    datasourceId,
    payload: { sql: query },
    inputs,
    flow: [],
    authorKey: authorKey ?? '',
  };
}

/** The source after a change. New SQL needs the right to run SQL on its datasource. */
export async function acceptSource(
  context: DatasetsContext,
  old: QuerySource,
  given: z.infer<z.ZodObject<typeof sourceInput>>,
): Promise<SourceColumns> {
  const { datasourceId = old.datasourceId, query = old.query, params: own = old.params } = given;
  const params = (own ?? {}) as Prisma.JsonObject;
  const next = {
    datasourceId,
    query,
    params,
    authorKey: old.authorKey,
    queryId: query === null ? old.queryId : null,
  };
  const draft = ownDefinition(next);
  if (draft) {
    const accepted = await acceptDefinition(context, draft, ownDefinition(old));
    return {
      ...next,
      params: toPrismaJson(params),
      datasourceId: accepted.datasourceId,
      authorKey: accepted.authorKey,
    };
  }
  if (datasourceId && datasourceId !== old.datasourceId)
    refuse('query: A dataset with a datasourceId needs its SQL.');
  if (next.queryId && !isDeepStrictEqual(params, old.params))
    await findOwned(queryKind, context, next.queryId, 'run');
  return { ...next, params: toPrismaJson(params) };
}

/** A saved query runs with the caller's right to it. */
export async function definitionFor(
  context: DatasetsContext,
  source: QuerySource,
): Promise<{ definition: Definition; timeoutMs: number } | undefined> {
  const own = ownDefinition(source);
  if (own) return { definition: own, timeoutMs: MAX_QUERY_TIMEOUT_MS };
  if (!source.queryId) return undefined;
  const query = await findOwned(queryKind, context, source.queryId, 'run');
  return { definition: definitionOf(query), timeoutMs: settingsOf(query).timeout };
}

/** New source rows, or undefined for a dataset that has no query. `overrides` hold for this run only. */
export async function runQuerySource(
  context: DatasetsContext,
  datasetId: string,
  source: QuerySource,
  overrides?: Record<string, unknown>,
): Promise<Table | undefined> {
  const found = await definitionFor(context, source);
  if (!found)
    return Object.keys(overrides ?? {}).length > 0 ? refuse('params: The dataset has no query.') : undefined;
  const { definition, timeoutMs } = found;
  const known = new Set([...Object.keys(definition.inputs), ...(await parametersOf(context, definition))]);
  // The query may have dropped a parameter since the values were stored.
  const stored = Array.isArray(source.params)
    ? []
    : Object.entries(source.params ?? {}).filter(([name]) => known.has(name));
  return runToTable(
    context,
    await prepare(context, definition, { ...Object.fromEntries(stored), ...overrides }, { timeoutMs }),
    datasetId,
  );
}
