import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { repeat } from '@braid/database';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { removeDataset } from '../../core/content/change-content.js';
import { queryKind } from '../../core/ownership/kinds.js';
import { valuesOf } from '../../core/parameters/inputs.js';
import { prepareQuery, runValues } from '../../queries/execute-query.js';
import { queryId } from '../../queries/saved-query.js';
import { settingsOf, ttl } from '../../queries/settings.js';
import { toPrismaJson } from '../../storage/prisma-json.js';
import { Dataset, toDataset } from '../dataset.js';
import { type Import, importAsNewDataset, importIntoDataset } from '../import/import-rows.js';
import { progressId, startProgress } from '../import/progress.js';
import { findOwnRun } from './read-results.js';

const DEFAULT_TTL_MS = 3_600_000;
const EXPIRY_INTERVAL_MS = 2000;

export const runRequest = z.strictObject({
  ...runValues,
  progress: progressId,
  ttl: ttl
    .optional()
    .describe("How long to keep the results, in milliseconds. By default the query's setting, or an hour."),
});

export const runQuery = useCase({
  description: "Runs a saved query into the caller's own dataset of its results, which expires.",
  allow: requireMember,
  input: runRequest.extend({ id: queryId }),
  output: Dataset,
  async run(context, { id: reference, progress, ttl, ...values }) {
    const query = await findOwned(queryKind, context, reference, 'run');
    // One who follows a progress need not stay connected.
    const run = await prepareQuery(context, query, values, progress ? undefined : context.whenGone?.());
    const { user } = context.caller;
    const params = toPrismaJson(valuesOf(run.bound));
    const details = {
      params,
      ttl: ttl ?? settingsOf(query).ttl ?? DEFAULT_TTL_MS,
      datasourceId: query.datasourceId,
    };
    const request: Import = { rows: { from: 'run', run }, formattedAs: query, progress };

    // The client can ask after it while an earlier run still holds the lock.
    if (progress) await startProgress(context, progress);
    const dataset = await context.withLock('run', `${query.id} by ${user.id}`, async () => {
      const known = await findOwnRun(context, query.id);
      if (known)
        return (await importIntoDataset(context, known.id, { ...request, details, needs: 'write' })).dataset;
      const id = randomUUID();
      const names = { id, slug: `run-${id}`, name: `${query.name} Results` };
      return importAsNewDataset(
        context,
        { ...details, ...names, type: 'query', queryId: query.id, embedded: true },
        request,
      );
    });
    await context.prisma.$executeRaw`
      UPDATE "Query" SET "userParams" = "userParams" || ${JSON.stringify({ [user.id]: params })}::jsonb WHERE id = ${query.id}::uuid`;
    return toDataset(context, dataset);
  },
});

export function expireRuns(resources: Resources): void {
  const { prisma, log, onStop } = resources;
  const sweeper = repeat({ name: 'Result expiry', intervalMs: EXPIRY_INTERVAL_MS, log }, async () => {
    const expired = { expiresAt: { lt: new Date() } };
    for (const { id } of await prisma.dataset.findMany({ where: expired, select: { id: true }, take: 100 }))
      await removeDataset(resources, id, expired);
    return undefined;
  });
  onStop(sweeper.stop);
}
