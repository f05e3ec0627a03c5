import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { repeat } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { asJson, changeContent, withRows } from '../catalogue/content.js';
import { insertDataset } from '../catalogue/create-dataset.js';
import { datasetDescription, datasetName } from '../catalogue/dataset.js';
import { removeDataset } from '../catalogue/delete-dataset.js';
import { suggestSlug } from '../catalogue/suggest-slug.js';
import type { DatasetsContext, Resources } from '../context.js';
import { DEFAULT_ROWS, MAX_ROWS, type Results } from '../datasources/results.js';
import { runFlow } from '../flows/run.js';
import { queryKind, type StoredDataset, type StoredQuery } from '../ownership/kinds.js';
import { withReaders } from '../ownership/results.js';
import { slugInput } from '../ownership/naming.js';
import { progressId, track } from '../progress/track.js';
import { parameterValues, valuesOf } from './inputs.js';
import { definitionOf, displayed, formattedBy, settingsOf, ttl } from './query.js';
import { prepare, type Run, runToResults, runToTable } from './run.js';

const DEFAULT_TTL_MS = 3_600_000;
const SAMPLE_ROWS = 50;
const EXPIRY_INTERVAL_MS = 2000;

const values = { params: parameterValues.optional(), parameters: parameterValues.optional() };
const execution = z.strictObject({ ...values, limit: z.int().min(1).max(MAX_ROWS).default(DEFAULT_ROWS) });
const running = z.strictObject({ ...values, progress: progressId, ttl: ttl.optional() });
const standalone = z.strictObject({
  ...values,
  ...slugInput,
  name: datasetName.optional(),
  description: datasetDescription,
  shared: z.boolean().optional(),
  folderId: z.string().max(255).nullish(),
  progress: progressId,
});

export function prepareQuery(
  context: DatasetsContext,
  query: StoredQuery,
  given: z.infer<z.ZodObject<typeof values>>,
  signal?: AbortSignal,
): Promise<Run> {
  return prepare(context, definitionOf(query), given.parameters ?? given.params, {
    timeoutMs: settingsOf(query).timeout,
    signal,
  });
}

export async function executeQuery(
  context: DatasetsContext,
  reference: unknown,
  readInput: () => unknown,
): Promise<Results> {
  const query = await findOwned(queryKind, context, reference, 'run');
  const { limit, ...given } = parseInput(execution, readInput() ?? {});
  const results = await runToResults(
    context,
    await prepareQuery(context, query, given, context.whenGone?.()),
    limit,
  );
  return { ...results, fields: displayed(query, results.fields) };
}
executeQuery.input = execution;

export function sampleQuery(
  context: DatasetsContext,
  reference: unknown,
  readParams: () => unknown,
): Promise<Results> {
  return executeQuery(context, reference, () => ({ params: readParams(), limit: SAMPLE_ROWS }));
}

function findEmbedded({ caller, prisma }: DatasetsContext, queryId: string): Promise<StoredDataset | null> {
  const where = {
    queryId,
    embedded: true,
    ownerKey: requireMember(caller).user.id,
    expiresAt: { gt: new Date() },
  };
  return prisma.dataset.findFirst({ where, include: withReaders });
}

export async function getEmbeddedDataset(
  context: DatasetsContext,
  reference: unknown,
): Promise<StoredDataset> {
  const found = await findEmbedded(context, (await findOwned(queryKind, context, reference, 'read')).id);
  if (!found)
    throw new BraidError(
      'NOT_FOUND',
      "You have not run this query, or its results have expired. The query's /results lists those that others have shared.",
    );
  return found;
}

/** Makes or refreshes the caller's own dataset of the query's results. */
export async function runQuery(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredDataset> {
  const query = await findOwned(queryKind, context, reference, 'run');
  const {
    progress,
    ttl = settingsOf(query).ttl ?? DEFAULT_TTL_MS,
    ...given
  } = parseInput(running, input ?? {});
  // One who follows a progress need not stay connected.
  const run = await prepareQuery(context, query, given, progress ? undefined : context.whenGone?.());
  const { user } = requireMember(context.caller);
  const params = asJson(valuesOf(run.bound));
  const details = { params, ttl, datasourceId: query.datasourceId };

  const dataset = await track(context, progress, (report) =>
    context.exclusively('run', `${query.id} by ${user.id}`, async () => {
      const known = await findEmbedded(context, query.id);
      if (!known) {
        const id = randomUUID();
        const created = {
          ...details,
          id,
          slug: `run-${id}`,
          name: `${query.name} Results`,
          type: 'query',
          queryId: query.id,
          embedded: true,
        };
        return insertDataset(context, created, {
          report,
          fetchSource: () => runToTable(context, run, id),
          adjust: (fields) => formattedBy(query, fields),
        });
      }
      const changed = await changeContent(context, known.id, async (content) => {
        const source = await runToTable(context, run, known.id);
        const next = withRows(content, source, await runFlow(context, known.id, source, content.flow));
        return { ...next, fields: formattedBy(query, next.fields), details };
      });
      return changed.dataset;
    }),
  );
  await context.prisma.$executeRaw`
    UPDATE "Query" SET "userParams" = "userParams" || ${JSON.stringify({ [user.id]: params })}::jsonb WHERE id = ${query.id}::uuid`;
  return dataset;
}
runQuery.input = running;

/** With `shared`, whoever may read the query at the time of asking may read the dataset. */
export async function createDatasetFromQuery(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredDataset> {
  const query = await findOwned(queryKind, context, reference, 'run');
  const {
    id,
    slug = id,
    name = query.name,
    description,
    shared = false,
    folderId,
    progress,
    ...given
  } = parseInput(standalone, input ?? {});
  const run = await prepareQuery(context, query, given);
  const details = {
    slug: slug ?? (await suggestSlug(context, { name })),
    name,
    description,
    folderId,
    sharedAsQuery: shared,
    type: 'query',
    queryId: query.id,
    datasourceId: query.datasourceId,
    params: asJson(valuesOf(run.bound)),
  };
  return track(context, progress, (report) =>
    insertDataset(context, details, {
      report,
      fetchSource: (datasetId) => runToTable(context, run, datasetId),
      adjust: (fields) => formattedBy(query, fields),
    }),
  );
}
createDatasetFromQuery.input = standalone;

export function expireEmbeddedDatasets(resources: Resources): void {
  const { prisma, log, onStop } = resources;
  const sweeper = repeat({ name: 'Result expiry', intervalMs: EXPIRY_INTERVAL_MS, log }, async () => {
    const expired = { expiresAt: { lt: new Date() } };
    for (const { id } of await prisma.dataset.findMany({ where: expired, select: { id: true }, take: 100 }))
      await removeDataset(resources, id, expired);
    return undefined;
  });
  onStop(sweeper.stop);
}
