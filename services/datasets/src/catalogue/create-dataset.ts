import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { findOwned, naturalIdOf, ownerFields } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { incomingOf, rowsInput } from '../data/incoming.js';
import type { Field } from '../fields/field.js';
import { checkFlow } from '../flows/edit-flow.js';
import { runFlow } from '../flows/run.js';
import { flow, type Step } from '../flows/steps.js';
import type { Prisma } from '../generated/client.js';
import { load } from '../import/load.js';
import { queryKind, type StoredDataset } from '../ownership/kinds.js';
import { withReaders } from '../ownership/results.js';
import { slug } from '../ownership/naming.js';
import { type Report, track } from '../progress/track.js';
import { acceptSource, fetchSource, NO_SOURCE, type Source, sourceInput } from '../queries/dataset-source.js';
import { formattedBy } from '../queries/query.js';
import { refuse } from '../search/dsl/scope.js';
import { type Table, tableOf } from '../store/table.js';
import { commit, contentOf, refuseFilteredCaller, withRows } from './content.js';
import { datasetDescription, datasetName, jsonObject } from './dataset.js';

const newDataset = z.strictObject({
  id: slug,
  name: datasetName,
  description: datasetDescription,
  type: z.enum(['datasource', 'upload', 'external', 'query']).optional(),
  flow: flow.nullish(),
  settings: jsonObject.optional(),
  esIndex: z
    .string()
    .regex(/^[a-z0-9][a-z0-9._-]{0,254}$/, 'Use lower-case letters, digits, dots, hyphens and underscores')
    .optional(),
  queryId: z.string().optional(),
  ...sourceInput,
  ...rowsInput,
});

export async function createDataset(context: DatasetsContext, input: unknown): Promise<StoredDataset> {
  requireMember(context.caller);
  const given = parseInput(newDataset, input);
  const { name, description, settings, esIndex, queryId } = given;
  const incoming = incomingOf(given);
  if ([incoming, given.query, queryId].filter(Boolean).length > 1)
    refuse('Give one of data, upload, query and queryId.');
  const saved = queryId === undefined ? undefined : await findOwned(queryKind, context, queryId, 'run');
  const source = await acceptSource(
    context,
    { ...NO_SOURCE, ...(saved && { queryId: saved.id, datasourceId: saved.datasourceId }) },
    given,
  );
  const type =
    given.type ?? (saved ? 'query' : given.query ? 'datasource' : given.upload ? 'upload' : 'external');

  return track(context, given.progress, (report) =>
    insertDataset(
      context,
      { slug: given.id, name, description, settings, esIndex, type, ...source },
      {
        report,
        steps: given.flow ?? [],
        adjust: saved && ((fields) => formattedBy(saved, fields)),
        fetchSource: async (id) =>
          incoming
            ? tableOf([await load(context, id, incoming, new Map(), report)])
            : fetchSource(context, id, source as Source),
      },
    ),
  );
}
createDataset.input = newDataset;

interface Filling {
  report: Report;
  fetchSource: (datasetId: string) => Promise<Table | undefined>;
  steps?: Step[];
  adjust?: (fields: Field[]) => Field[];
}

/** The rows are stored first, so a dataset whose import fails never appears. */
export async function insertDataset(
  context: DatasetsContext,
  details: Omit<Prisma.DatasetCreateManyInput, 'projectId' | 'ownerKey' | 'ownerId'>,
  { report, fetchSource, steps = [], adjust = (fields) => fields }: Filling,
): Promise<StoredDataset> {
  refuseFilteredCaller(context);
  const owner = ownerFields(requireMember(context.caller));
  const taken = new BraidError(
    'CONFLICT',
    `There is already a dataset "${naturalIdOf({ ...owner, ...details })}".`,
  );
  if (await context.prisma.dataset.count({ where: { ...owner, slug: details.slug } })) throw taken;

  const id = details.id ?? randomUUID();
  const empty = contentOf({ content: null });
  const source = (await fetchSource(id)) ?? empty.source;
  const checked = await checkFlow(context, source, steps);
  await report('transforming', 70);
  const filled = withRows(empty, source, await runFlow(context, id, source, checked));
  await report('indexing', 80);
  const content = { ...filled, fields: adjust(filled.fields), flow: checked };
  const { dataset } = await commit(context, id, empty, content, async (transaction, data) => {
    // The query may have been deleted while it ran.
    const [query] = await transaction.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Query" WHERE id = ${details.queryId ?? null}::uuid FOR KEY SHARE`;
    const { count } = await transaction.dataset.createMany({
      data: { ...details, ...owner, ...data, id, resultOfId: query?.id },
      skipDuplicates: true,
    });
    if (count === 0) throw taken;
    return transaction.dataset.findUniqueOrThrow({ where: { id }, include: withReaders });
  });
  return dataset;
}
