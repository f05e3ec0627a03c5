import { isProjectAdmin, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { keysOf, OwnedFields, ownerReferences } from '@braid/shares';
import { asJson, entity, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext, Resources } from '../context.js';
import { jsonObject } from '../core/graph/json-fields.js';
import { withDigitsAsText } from '../core/parameters/inputs.js';
import type { Job as StoredJob, Prisma } from '../generated/client.js';
import { type Action, JobAction, SECRETS } from './action.js';
import { schedule } from './schedule.js';

export const entry = z
  .strictObject({
    datasetId: z.string().optional(),
    queryId: z.string().nullish(),
    params: z.record(z.string(), z.preprocess(withDigitsAsText, z.json())).optional(),
    refresh: z.boolean().optional(),
  })
  .refine(({ datasetId, queryId }) => datasetId ?? queryId, 'Give datasetId or queryId');
export type Entry = z.infer<typeof entry>;

export const JobEntry = z
  .object({
    datasetId: id.optional(),
    queryId: id.nullish().describe('The query to run, or that the dataset was made from.'),
    params: jsonObject
      .optional()
      .describe('Values by name. `{ expression }` is a date that is worked out at each run.'),
    refresh: z
      .boolean()
      .optional()
      .describe('By default, a dataset is refreshed if it has a query or a flow.'),
  })
  .meta({ title: 'JobEntry', description: 'A dataset that a job refreshes, or a query that it runs.' });

export const JobSchedule = schedule.meta({ title: 'JobSchedule', description: 'When a job runs by itself.' });

export const JobRunStatus = z
  .enum(['queued', 'running', 'completed', 'failed'])
  .meta({ title: 'JobRunStatus', description: 'How far a run has come.' });

export const Job = entity(
  OwnedFields.pick({
    id: true,
    name: true,
    description: true,
    ...ownerReferences,
    ownerId: true,
    createdAt: true,
    updatedAt: true,
  })
    .extend({
      enabled: z.boolean().describe('Whether it follows its schedule.'),
      schedule: inGraphQL(asJson(JobSchedule).nullable(), { deprecated: 'Use `cron`.' }),
      datasets: inGraphQL(asJson(z.array(JobEntry)), { deprecated: 'Use `entries`.' }),
      actions: inGraphQL(asJson(z.array(JobAction)), { deprecated: 'Use `actionList`.' }),
      nextRun: z.date().nullable(),
      lastRun: z.date().nullable(),
      lastRunStatus: JobRunStatus.nullable(),
    })
    .meta({
      title: 'Job',
      description: "Refreshes datasets and sends them somewhere, with its owner's rights.",
    }),
);
export type Job = z.output<typeof Job>;

export const JobRun = z
  .object({
    id,
    jobId: id,
    trigger: z.enum(['schedule', 'manual']).meta({ title: 'JobTrigger', description: 'What started a run.' }),
    status: JobRunStatus,
    error: z.string().nullable(),
    steps: z.array(z.string()).describe('What it has done, in words.'),
    createdAt: z.date(),
    startedAt: z.date().nullable(),
    finishedAt: z.date().nullable(),
  })
  .meta({ title: 'JobRun', description: "One run of a job. A job's last 100 are kept." });
export type JobRun = z.output<typeof JobRun>;

export const actionsOf = ({ vault }: Resources, job: StoredJob): Action[] =>
  JSON.parse(vault.open('job-actions', job.sealedActions)) as Action[];
export const entriesOf = (job: Pick<StoredJob, 'datasets'>): Entry[] => job.datasets as Entry[];

export function toJob(resources: Resources, stored: StoredJob): Job {
  const { projectId, ownerKey, sealedActions, ...job } = stored;
  const actions = actionsOf(resources, stored).map(
    (each) => Object.fromEntries(Object.entries(each).filter(([key]) => !SECRETS.includes(key))) as JobAction,
  );
  const isTeams = job.ownerId.startsWith('team:');
  return {
    ...(job as typeof job & Pick<Job, 'schedule' | 'datasets' | 'lastRunStatus'>),
    owner: isTeams ? null : { id: ownerKey },
    ownerTeam: isTeams ? { id: job.ownerId } : null,
    actions,
  };
}

/** A job acts with its owner's rights, so it has no shares. */
export function visibleJobs({ caller }: DatasetsContext): Prisma.JobWhereInput {
  const member = requireMember(caller);
  return {
    projectId: member.project.id,
    ...(!isProjectAdmin(member) && { ownerKey: { in: keysOf(member) } }),
  };
}

export async function findJob(context: DatasetsContext, id: string): Promise<StoredJob> {
  const where = visibleJobs(context);
  const found = isUuid(id) && (await context.prisma.job.findFirst({ where: { ...where, id } }));
  if (!found) throw new BraidError('NOT_FOUND', `There is no job "${id}".`);
  return found;
}

export async function findJobs(context: DatasetsContext, ids: string[]): Promise<Job[]> {
  const found = await context.prisma.job.findMany({
    where: { ...visibleJobs(context), id: { in: ids.filter(isUuid) } },
  });
  return found.map((each) => toJob(context, each));
}
