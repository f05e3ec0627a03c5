import { halLinks, halPages, type RestCall, route } from '@braid/http';
import { ownerReferences } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { halPagesWithItems } from '../core/requests/pages-with-items.js';
import { acceptsRoundTrip } from '../core/requests/round-trip.js';
import { withSelfLink } from '../datasets/links.js';
import { Job, JobRun } from './job.js';
import { getJob, listJobs, listJobsOfQuery } from './read-jobs.js';
import { listRuns, runJob } from './runs.js';
import { createJob, deleteJob, jobChanges, updateJob } from './save-job.js';
import { listJobTemplates } from './templates.js';

const ALL = '/api/jobs';
const ONE = `${ALL}/:id`;

const location = ({ id }: Job): string => `${ALL}/${id}`;

const reply = presenter(
  Job.omit(ownerReferences).extend({ _links: halLinks }).meta({ title: 'JobResource' }),
  (job: Job) => {
    const { owner, ownerTeam, ...shown } = job;
    return withSelfLink(location(job), shown);
  },
);

/** 202 while the run is still going. */
const runReply = presenter(JobRun, (run: JobRun, call: RestCall) => {
  if (!run.finishedAt) call.reply.status(202);
  return run;
});

export const jobRoutes = [
  route('GET', ALL, listJobs, { reply: halPagesWithItems('inf:job', reply) }),
  route('POST', ALL, createJob, { status: 201, location, reply }),
  route('GET', ONE, getJob, { reply }),
  route('PUT', ONE, updateJob, { ...acceptsRoundTrip(jobChanges), reply }),
  route('DELETE', ONE, deleteJob),
  { ...route('POST', `${ONE}/_run`, runJob, { reply: runReply }), replies: { 200: JobRun, 202: JobRun } },
  route('GET', `${ONE}/runs`, listRuns, { reply: halPages('inf:job-run', JobRun) }),
  route('GET', '/api/queries/:id/jobs', listJobsOfQuery, { reply: halPagesWithItems('inf:job', reply) }),
  route('GET', '/api/queries/:id/job-templates', listJobTemplates),
];
