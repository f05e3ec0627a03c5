// Every way in which rows get into a dataset: a request, a file, a refresh, or a query's run.
import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { naturalIdOf, ownerFields, type Permission } from '@braid/shares';
import type { DatasetsContext } from '../../context.js';
import {
  type Change,
  changeContent,
  insertDataset,
  refuseFilteredCaller,
} from '../../core/content/change-content.js';
import { type Content, NO_CONTENT, withRows } from '../../core/content/content.js';
import type { Step } from '../../core/content/flow-steps.js';
import { checkFlow } from '../../core/flows/check.js';
import { runFlow } from '../../core/flows/run.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import type { StoredQuery } from '../../core/ownership/kinds.js';
import type { Prisma } from '../../generated/client.js';
import { formattedBy } from '../../queries/formatting.js';
import { type Run, runToTable } from '../../queries/run.js';
import { isDerived } from '../../search/view.js';
import { append } from '../../storage/append.js';
import { type DataType, dataTypeOf } from '../../storage/kinds.js';
import { rowsIn, type Table, tableOf } from '../../storage/table.js';
import type { Incoming } from './incoming.js';
import { loadRecords, loadUpload } from './load-file.js';
import { type Report, trackProgress } from './progress.js';
import { NO_SOURCE, type QuerySource, runQuerySource } from './query-source.js';

export interface Import {
  rows:
    | Incoming
    | { from: 'run'; run: Run }
    /** The dataset's saved query or own SQL. If it has neither, its source rows stay. `params` hold for this time only. */
    | { from: 'definition'; params?: Record<string, unknown> };
  /** Whether incoming rows go after those that are there, instead of replacing them. */
  appends?: boolean;
  /** A flow to check against the new rows, and to keep. */
  flow?: Step[];
  /** A query whose labels and formats the fields take. */
  formattedAs?: StoredQuery;
  progress?: string;
}

/** The steps of an import. They store new files, and change nothing that readers see. */
async function buildContent(
  context: DatasetsContext,
  dataset: QuerySource & { id: string },
  current: Content,
  request: Import,
  report: Report,
): Promise<Content & { count: number }> {
  const { source, count } = await readSource(context, dataset, current, request, report);
  const flow = request.flow ? await checkFlow(context, source, request.flow) : current.flow;

  await report('transforming', 70);
  const rows = await runFlow(context, dataset.id, source, flow);

  await report('indexing', 80);
  // Records that happen to lack a key must not cost its field, unless a flow decides the columns.
  const isIncoming = request.rows.from === 'records' || request.rows.from === 'upload';
  const keepsFields =
    isIncoming && flow.length === 0 && current.source.generation === current.rows.generation;
  const content = withRows(current, source, rows, !keepsFields);
  const fields = request.formattedAs ? formattedBy(request.formattedAs, content.fields) : content.fields;
  return { ...content, fields, flow, count };
}

/** The dataset's next source rows, and how many of them this import brought. */
async function readSource(
  context: DatasetsContext,
  dataset: QuerySource & { id: string },
  current: Content,
  { rows, appends }: Import,
  report: Report,
): Promise<{ source: Table; count: number }> {
  if (rows.from === 'run' || rows.from === 'definition') {
    const source =
      rows.from === 'run'
        ? await runToTable(context, rows.run, dataset.id)
        : ((await runQuerySource(context, dataset.id, dataset, rows.params)) ?? current.source);
    return { source, count: rowsIn(source) };
  }

  const loading = { datasetId: dataset.id, expected: expectedTypes(current), report };
  const added =
    rows.from === 'records'
      ? await loadRecords(context, rows.lines, loading)
      : (await loadUpload(context, rows.upload, rows.options, loading)).segment;
  const source = appends
    ? await append(context.segments, dataset.id, current.source, added)
    : tableOf([added], added.columns.length > 0 ? [] : current.source.columns);
  return { source, count: added.rows };
}

/** The types that new rows must have. Fields describe the flow's output, so they count only where there is no flow. */
function expectedTypes({ source, rows, fields }: Content): Map<string, DataType> {
  const stored = source.columns
    .filter(({ kind }) => kind !== 'empty')
    .map(({ name, kind }) => [name, dataTypeOf(kind)] as const);
  if (source.generation !== rows.generation) return new Map(stored);
  const known = new Set(stored.map(([name]) => name));
  const typed = fields.filter(
    (field) => !isDerived(field) && (field.isDeclared === true || known.has(field.name)),
  );
  return new Map(typed.map(({ name, dataType }) => [name, dataType]));
}

export type NewDataset = Omit<Prisma.DatasetCreateManyInput, 'projectId' | 'ownerKey' | 'ownerId'>;

/** The rows are stored first, so a dataset whose import fails never appears. */
export function importAsNewDataset(
  context: DatasetsContext,
  details: NewDataset,
  request: Import,
): Promise<StoredDataset> {
  return trackProgress(context, request.progress, async (report) => {
    refuseFilteredCaller(context);
    const owner = ownerFields(requireMember(context.caller));
    const row = { ...details, ...owner, id: details.id ?? randomUUID() };
    const taken = new BraidError('CONFLICT', `There is already a dataset "${naturalIdOf(row)}".`);
    if (await context.prisma.dataset.count({ where: { ...owner, slug: row.slug } })) throw taken;

    const source = { ...NO_SOURCE, ...row } as QuerySource & { id: string };
    const { count, ...content } = await buildContent(context, source, NO_CONTENT, request, report);
    const dataset = await insertDataset(context, row, content);
    if (!dataset) throw taken;
    return dataset;
  });
}

/** Readers see the old rows until the new ones are whole. `details` change together with them. */
export function importIntoDataset(
  context: DatasetsContext,
  reference: string,
  request: Import & { needs: Permission; details?: Change['details'] },
): Promise<{ dataset: StoredDataset; count: number }> {
  return trackProgress(context, request.progress, async (report) => {
    let count = 0;
    const change = async (current: Content, dataset: StoredDataset): Promise<Change> => {
      const {
        count: brought,
        rows,
        ...content
      } = await buildContent(context, dataset, current, request, report);
      count = brought;
      // A copy counts as new rows even where nothing has changed, which sets `dataUpdatedAt`.
      return { ...content, rows: { ...rows }, details: request.details };
    };
    const { dataset } = await changeContent(context, reference, change, request.needs);
    return { dataset, count };
  });
}
