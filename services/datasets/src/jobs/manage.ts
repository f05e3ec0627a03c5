import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { checkHost } from '@braid/outbound';
import { findOwned } from '@braid/shares';
import { containing, type Page, paging } from '@braid/use-cases';
import { DateTime } from 'luxon';
import { z } from 'zod';
import { asJson } from '../catalogue/content.js';
import { datasetDescription, datasetName } from '../catalogue/dataset.js';
import { editsIn } from '../catalogue/sent-back.js';
import type { DatasetsContext } from '../context.js';
import { type JobRun, Prisma } from '../generated/client.js';
import { datasetKind, queryKind } from '../ownership/kinds.js';
import { refuse } from '../search/dsl/scope.js';
import {
  type Action,
  action,
  actionsOf,
  entriesOf,
  type Entry,
  entry,
  findJob,
  type Job,
  SECRETS,
  toJob,
  visibleJobs,
} from './job.js';
import { paramsOf } from './perform.js';
import { nextRun, type Schedule, schedule } from './schedule.js';

const changes = z
  .strictObject({
    name: datasetName,
    description: datasetDescription,
    enabled: z.boolean(),
    schedule: schedule.nullable(),
    datasets: z.array(entry).min(1).max(20),
    actions: z.array(action).max(20),
  })
  .partial();
/** `id` is that of a template, and is not kept. */
const newJob = changes.required({ name: true, datasets: true }).extend({ id: z.string().optional() });

/** Keeps each dataset and query by its UUID, which a transfer does not change. */
async function acceptEntries(context: DatasetsContext, entries: Entry[]): Promise<Prisma.InputJsonValue> {
  const accepted: Entry[] = [];
  for (const each of entries) {
    paramsOf(context, each, DateTime.utc());
    if (each.datasetId === undefined)
      accepted.push({ ...each, queryId: (await findOwned(queryKind, context, each.queryId, 'run')).id });
    else {
      const { id, queryId } = await findOwned(datasetKind, context, each.datasetId, 'read');
      accepted.push({ ...each, datasetId: id, queryId });
    }
  }
  return asJson(accepted);
}

/** A secret that is left out stays, as long as it would go to the same place. */
function sealActions(
  { outbound, settings, vault }: DatasetsContext,
  actions: Action[],
  old: Action[] = [],
): string {
  const placeOf = (each: Action): string =>
    JSON.stringify(
      'host' in each ? [each.destination, each.host, each.port, each.username] : 'url' in each && each.url,
    );
  const completed = actions.map((each) => {
    if ('url' in each) outbound.check(each.url);
    if ('host' in each) checkHost(each.host, settings.BRAID_ALLOW_PRIVATE_NETWORK);
    const before = Object.entries(old.find((other) => placeOf(other) === placeOf(each)) ?? {});
    return { ...Object.fromEntries(before.filter(([key]) => SECRETS.includes(key))), ...each };
  });
  return vault.seal('job-actions', JSON.stringify(completed));
}

const nextOf = (enabled: boolean, own?: Schedule | null): Date | null =>
  enabled && own ? nextRun(own, new Date()) : null;

export async function createJob(context: DatasetsContext, input: unknown): Promise<Job> {
  const { project, user } = requireMember(context.caller);
  const { id, datasets, actions = [], schedule: own, enabled = true, ...details } = parseInput(newJob, input);
  const data = {
    ...details,
    enabled,
    schedule: own ?? undefined,
    nextRun: nextOf(enabled, own),
    datasets: await acceptEntries(context, datasets),
    sealedActions: sealActions(context, actions),
  };
  return toJob(
    context,
    await context.prisma.job.create({
      data: { ...data, projectId: project.id, ownerKey: user.id, ownerId: user.username },
    }),
  );
}
createJob.input = newJob;

export async function updateJob(context: DatasetsContext, reference: unknown, input: unknown): Promise<Job> {
  const old = await findJob(context, reference);
  const {
    datasets,
    actions,
    schedule: own,
    ...details
  } = parseInput(changes, editsIn(input, Object.keys(changes.shape)));
  const { enabled = old.enabled } = details;
  if (enabled && old.ownerId.startsWith('team:'))
    refuse("A team's job cannot run, because it has no one's rights. Create it again as a user.");
  const data = {
    ...details,
    schedule: own === null ? Prisma.DbNull : own,
    ...((own !== undefined || enabled !== old.enabled) && {
      nextRun: nextOf(enabled, own === undefined ? (old.schedule as Schedule | null) : own),
    }),
    datasets: datasets && (await acceptEntries(context, datasets)),
    sealedActions: actions && sealActions(context, actions, actionsOf(context, old)),
    updatedAt: new Date(),
  };
  return toJob(context, await context.prisma.job.update({ where: { id: old.id }, data }));
}
updateJob.input = changes;

export async function deleteJob(context: DatasetsContext, reference: unknown): Promise<void> {
  await context.prisma.job.deleteMany({ where: { id: (await findJob(context, reference)).id } });
}

export async function getJob(context: DatasetsContext, reference: unknown): Promise<Job> {
  return toJob(context, await findJob(context, reference));
}

export async function listJobs(context: DatasetsContext, input: unknown): Promise<Page<Job>> {
  const visible = visibleJobs(context);
  const { q, limit, start } = parseInput(listJobs.input, input);
  const where = { ...visible, name: containing(q) };
  const { job } = context.prisma;
  const [found, total] = await Promise.all([
    job.findMany({ where, orderBy: [{ name: 'asc' }, { id: 'asc' }], skip: start, take: limit }),
    job.count({ where }),
  ]);
  return { items: found.map((each) => toJob(context, each)), start, total };
}
listJobs.input = z.strictObject({ q: z.string().optional(), ...paging });

/** Those that name the query, or a dataset that was made from it. */
export async function listJobsOfQuery(context: DatasetsContext, reference: unknown): Promise<Job[]> {
  const { id } = await findOwned(queryKind, context, reference, 'read');
  const found = await context.prisma.job.findMany({ where: visibleJobs(context), orderBy: { name: 'asc' } });
  return found
    .filter((job) => entriesOf(job).some(({ queryId }) => queryId === id))
    .map((each) => toJob(context, each));
}

export async function listRuns(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<Page<JobRun>> {
  const where = { jobId: (await findJob(context, reference)).id };
  const { limit, start } = parseInput(listRuns.input, input);
  const { jobRun } = context.prisma;
  const [items, total] = await Promise.all([
    jobRun.findMany({ where, orderBy: { createdAt: 'desc' }, skip: start, take: limit }),
    jobRun.count({ where }),
  ]);
  return { items, start, total };
}
listRuns.input = z.strictObject(paging);

export async function listJobTemplates(context: DatasetsContext, reference: unknown): Promise<object[]> {
  const query = await findOwned(queryKind, context, reference, 'read');
  const template = (
    id: string,
    name: string,
    expression: string,
    when: string,
    does: string,
    actions: object[],
  ): object => ({
    id,
    name,
    description: `${does} "${query.name}"`,
    schedule: { type: 'cron', expression, description: when },
    datasets: [{ queryId: query.id }],
    actions,
  });
  return [
    template('daily-email', 'Daily Email Report', '0 6 * * *', 'Daily at 6 AM', 'Mails the results of', [
      { type: 'email', format: 'excel' },
    ]),
    template('weekly-export', 'Weekly Export', '0 8 * * MON', 'Mondays at 8 AM', 'Uploads the results of', [
      { type: 'export', format: 'csv', destination: 'ftp' },
    ]),
    template('hourly-refresh', 'Hourly Refresh', '0 * * * *', 'Every hour', 'Runs', [{ type: 'refresh' }]),
  ];
}
