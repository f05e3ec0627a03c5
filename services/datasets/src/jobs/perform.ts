import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { SYSTEM } from '@braid/access';
import { BraidError } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { postWebhook, webhookSignature } from '@braid/outbound';
import { DateTime } from 'luxon';
import type { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { getDataset } from '../datasets/catalogue/get-dataset.js';
import type { Dataset } from '../datasets/dataset.js';
import { exportDataset, type Exported, type exportFormat } from '../datasets/export/export-dataset.js';
import { refreshDataset } from '../datasets/records/refresh-dataset.js';
import { runQuery } from '../datasets/results/run-query.js';
import type { Job as StoredJob, JobRun as StoredRun } from '../generated/client.js';
import type { Action } from './action.js';
import { evaluate } from './date-expressions.js';
import { actionsOf, entriesOf, type Entry } from './job.js';
import type { Schedule } from './schedule.js';

const MAX_ATTACHMENT_BYTES = 10 * 1024 * 1024;
const WEBHOOK_TIMEOUT_MS = 30_000;

export function paramsOf(
  { settings }: DatasetsContext,
  { params }: Entry,
  now: DateTime,
): Record<string, unknown> | undefined {
  const valueOf = (given: unknown): unknown =>
    isJsonObject(given) && typeof given.expression === 'string'
      ? evaluate(given.expression, now, settings.BRAID_FISCAL_YEAR_START_MONTH)
      : given;
  return params && Object.fromEntries(Object.entries(params).map(([name, given]) => [name, valueOf(given)]));
}

/** Refreshes the job's datasets, and then takes its actions in order. `context` is the owner's. */
export async function perform(
  context: DatasetsContext,
  job: StoredJob,
  run: StoredRun,
  note: (step: string) => Promise<unknown>,
): Promise<void> {
  const now = DateTime.now().setZone((job.schedule as Schedule | null)?.timezone ?? 'UTC');
  const actions = actionsOf(context, job);
  const datasets: Dataset[] = [];
  for (const entry of entriesOf(job)) {
    const params = paramsOf(context, entry, now);
    let dataset = entry.datasetId
      ? await getDataset(context, { id: entry.datasetId })
      : await runQuery(context, { id: entry.queryId ?? '', params });
    const canChange = Boolean(dataset.query ?? dataset.queryId ?? dataset.flow);
    const refreshes =
      entry.datasetId && (entry.refresh ?? (canChange || actions.some(({ type }) => type === 'refresh')));
    if (refreshes) dataset = await refreshDataset(context, { id: dataset.id, params });
    if (refreshes || !entry.datasetId) await note(`Refreshed "${dataset.name}": ${dataset.records} rows`);
    datasets.push(dataset);
  }

  for (const action of actions) {
    if (action.type === 'email') await note(await mailDatasets(context, job, action, datasets));
    if (action.type === 'webhook') await note(await callWebhook(context, job, run, action, datasets));
    if (action.type !== 'export') continue;
    for (const dataset of datasets)
      await note(await saveExport(context, action, await exportFile(context, dataset, action.format), now));
  }
}

async function exportFile(
  context: DatasetsContext,
  dataset: Dataset,
  format: z.output<typeof exportFormat>,
): Promise<Exported> {
  const file = await exportDataset(context, { id: dataset.id, format });
  // A run's dataset has a random slug, so its file is named after the query.
  return dataset.embedded
    ? {
        ...file,
        filename: file.filename.replace(
          dataset.slug,
          dataset.name.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase(),
        ),
      }
    : file;
}

async function mailDatasets(
  context: DatasetsContext,
  job: StoredJob,
  action: Extract<Action, { type: 'email' }>,
  datasets: Dataset[],
): Promise<string> {
  const attachments = [];
  let bytes = 0;
  for (const dataset of datasets) {
    const { body, ...file } = await exportFile(context, dataset, action.format);
    const chunks: Buffer[] = [];
    for await (const chunk of body as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > MAX_ATTACHMENT_BYTES)
        throw new BraidError('PAYLOAD_TOO_LARGE', 'The attachments are over 10 MB. Export the file instead.');
      chunks.push(chunk);
    }
    attachments.push({ ...file, base64: Buffer.concat(chunks).toString('base64') });
  }
  const { subject = job.name, message: text = `Attached are the results of the job "${job.name}".` } = action;
  for (const to of action.recipients)
    await context.call(SYSTEM, 'auth.sendMail', { id: randomUUID(), to, subject, text, attachments });
  return `Mailed ${action.recipients.join(', ')}`;
}

async function callWebhook(
  { outbound }: DatasetsContext,
  job: StoredJob,
  run: StoredRun,
  { url, secret }: Extract<Action, { type: 'webhook' }>,
  datasets: Dataset[],
): Promise<string> {
  const body = JSON.stringify({
    job: { id: job.id, name: job.name },
    run: { id: run.id, trigger: run.trigger },
    datasets: datasets.map(({ id, naturalId, name, records }) => ({ id, naturalId, name, records })),
  });
  const headers = {
    'content-type': 'application/json',
    ...(secret && { 'x-webhook-signature': webhookSignature(secret, body) }),
  };
  const { httpStatus, error } = await postWebhook(outbound, {
    url,
    headers,
    body,
    timeoutMs: WEBHOOK_TIMEOUT_MS,
  });
  const { host } = new URL(url);
  if (error)
    throw new BraidError(
      'UPSTREAM_FAILED',
      httpStatus ? `The webhook at ${host} answered ${httpStatus}.` : error,
    );
  return `Called ${host}`;
}

/** `path` is a folder, unless it ends in a file's extension. `{date}` in either name is the day of the run. */
async function saveExport(
  context: DatasetsContext,
  action: Extract<Action, { type: 'export' }>,
  file: Exported,
  now: DateTime,
): Promise<string> {
  const { path: given = '', filename } = action;
  const path = posix
    .join(given, filename ?? (/\.(csv|xlsx|parquet)$/i.test(given) ? '' : file.filename))
    .replaceAll('{date}', now.toISODate() ?? '');
  const { blobs, call, caller, settings } = context;
  try {
    if (action.destination !== 'library') {
      await (
        await import('./transfer.js')
      ).upload(action, path, file.body, settings.BRAID_ALLOW_PRIVATE_NETWORK);
      return `Uploaded ${path} to ${action.host}`;
    }
    const blobKey = `exports/${randomUUID()}`;
    await blobs.write(blobKey, file.body);
    await call(caller, 'apps.addLibraryFile', {
      library: action.libraryId,
      path,
      blobKey,
      contentType: file.contentType,
    }).finally(() => blobs.remove(blobKey));
    return `Saved ${path} in a library`;
  } finally {
    file.body.destroy();
  }
}
