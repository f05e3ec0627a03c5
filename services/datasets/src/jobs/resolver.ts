import { computed, mutation, query, relation, relationById } from '@braid/subgraph';
import { itemsOf, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { jsonListResult } from '../core/graph/json-fields.js';
import { Dataset, findDatasets } from '../datasets/dataset.js';
import { findQueries, SavedQuery } from '../queries/saved-query.js';
import { JobAction } from './action.js';
import { findJobs, Job, JobEntry, JobRun, JobSchedule } from './job.js';
import { getJob, jobsUsing, listJobs, listJobsOfQuery } from './read-jobs.js';
import { listRuns, runJob, runsOfJobs } from './runs.js';
import { createJob, deleteJob, JobInput, updateJob } from './save-job.js';
import { JobTemplate, listJobTemplates } from './templates.js';

const jobsRelation = { input: z.strictObject(paging), output: pageOf(Job), load: jobsUsing };

export const jobResolvers = [
  query('jobs', listJobs, { result: itemsOf(Job) }),
  query('job', getJob),
  query('jobRuns', listRuns, { result: itemsOf(JobRun) }),
  query('queryJobs', listJobsOfQuery, { result: itemsOf(Job) }),
  query('jobTemplates', listJobTemplates, { rename: { id: 'queryId' } }),
  query('queryJobTemplates', listJobTemplates, {
    result: jsonListResult(JobTemplate),
    deprecated: 'Use `jobTemplates`.',
  }),
  mutation('createJob', createJob, { inputType: JobInput }),
  mutation('updateJob', updateJob, { inputType: JobInput, outside: ['id'] }),
  mutation('deleteJob', deleteJob),
  mutation('runJob', runJob),

  computed(Job, 'cron', {
    description: 'Its schedule. Null if it runs only when it is asked to.',
    output: JobSchedule.nullable(),
    from: ({ schedule }) => schedule,
  }),
  computed(Job, 'entries', {
    description: 'What it refreshes or runs, in order.',
    output: z.array(JobEntry),
    from: ({ datasets }) => datasets,
  }),
  computed(Job, 'actionList', {
    description: 'What it then does, in order.',
    output: z.array(JobAction),
    from: ({ actions }) => actions,
  }),
  relation(Job, 'runs', {
    description: 'The newest first.',
    input: z.strictObject(paging),
    output: pageOf(JobRun),
    load: runsOfJobs,
  }),
  relationById(JobRun, 'job', {
    description: 'Null if it has been deleted.',
    output: Job,
    idOf: ({ jobId }) => jobId,
    find: findJobs,
  }),
  relationById(JobEntry, 'dataset', {
    description: 'Null if it names none, or the caller may not read it.',
    output: Dataset,
    idOf: ({ datasetId }) => datasetId,
    find: findDatasets,
  }),
  relationById(JobEntry, 'savedQuery', {
    description: 'Null if it names none, or the caller may not read it.',
    output: SavedQuery,
    idOf: ({ queryId }) => queryId,
    find: findQueries,
  }),
  relation(Dataset, 'jobs', {
    description: 'Those that the caller may see and that use it, by name.',
    ...jobsRelation,
  }),
  relation(SavedQuery, 'jobs', {
    description: 'Those that the caller may see and that run it, or refresh a dataset made from it, by name.',
    ...jobsRelation,
  }),
];
