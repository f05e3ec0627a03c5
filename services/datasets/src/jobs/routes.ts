import { halPage, type Route } from '@braid/http';
import { type Page, wholePage } from '@braid/use-cases';
import { linked, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import type { Job } from './job.js';
import {
  createJob,
  deleteJob,
  getJob,
  listJobs,
  listJobsOfQuery,
  listJobTemplates,
  listRuns,
  updateJob,
} from './manage.js';
import { runJobNow } from './runner.js';

const ALL = '/api/jobs';
const ONE = `${ALL}/:id`;

const toHal = (job: Job): object => linked(`${ALL}/${job.id}`, job);

function toHalPage(self: string, page: Page<Job>, query?: unknown): object {
  const items = page.items.map(toHal);
  return { ...halPage(self, 'inf:job', { ...page, items }, query), items };
}

export const jobRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: ALL,
    query: listJobs.input,
    handle: async (context, { query }) => toHalPage(ALL, await listJobs(context, query), query),
  },
  {
    method: 'POST',
    url: ALL,
    body: createJob.input,
    async handle(context, { body }, reply) {
      const job = await createJob(context, body);
      reply.status(201).header('location', `${ALL}/${job.id}`);
      return toHal(job);
    },
  },
  { method: 'GET', url: ONE, handle: async (context, { params }) => toHal(await getJob(context, params.id)) },
  {
    method: 'PUT',
    url: ONE,
    body: updateJob.input,
    handle: async (context, { params, body }) => toHal(await updateJob(context, params.id, body)),
  },
  { method: 'DELETE', url: ONE, handle: withoutBody((context, { params }) => deleteJob(context, params.id)) },
  {
    method: 'POST',
    url: `${ONE}/_run`,
    async handle(context, { params }, reply) {
      const run = await runJobNow(context, params.id);
      reply.status(run.finishedAt ? 200 : 202);
      return run;
    },
  },
  {
    method: 'GET',
    url: `${ONE}/runs`,
    query: listRuns.input,
    handle: async (context, { params: { id = '' }, query }) =>
      halPage(`${ALL}/${id}/runs`, 'inf:job-run', await listRuns(context, id, query), query),
  },
  {
    method: 'GET',
    url: '/api/queries/:id/jobs',
    handle: async (context, { params, url }) =>
      toHalPage(url, wholePage(await listJobsOfQuery(context, params.id))),
  },
  {
    method: 'GET',
    url: '/api/queries/:id/job-templates',
    handle: (context, { params }) => listJobTemplates(context, params.id),
  },
];
