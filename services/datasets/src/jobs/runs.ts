import { setTimeout as sleep } from 'node:timers/promises';
import { requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { type Page, pageOf, paging, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { findJob, JobRun, visibleJobs } from './job.js';
import { queueRun } from './runner.js';

const WAIT_MS = 30_000;

export async function runsOfJobs(
  context: DatasetsContext,
  jobs: { id: string }[],
  { limit, start }: { limit: number; start: number },
): Promise<Page<JobRun>[]> {
  const found = await context.prisma.job.findMany({
    where: { ...visibleJobs(context), id: { in: jobs.map(({ id }) => id) } },
    select: {
      id: true,
      _count: { select: { runs: true } },
      runs: { orderBy: { createdAt: 'desc' }, skip: start, take: limit },
    },
  });
  const byId = new Map(found.map((job) => [job.id, job]));
  return jobs.map(({ id }) => {
    const { runs = [], _count } = byId.get(id) ?? {};
    return { items: runs as JobRun[], start, total: _count?.runs ?? 0 };
  });
}

export const listRuns = useCase({
  description: "A job's runs, the newest first.",
  allow: requireMember,
  input: z.strictObject({ id, ...paging }),
  output: pageOf(JobRun),
  async run(context, { id, ...page }) {
    const [runs = wholePage([])] = await runsOfJobs(context, [await findJob(context, id)], page);
    return runs;
  },
});

export const runJob = useCase({
  description:
    'Runs a job now. It answers once the run has ended, or with the run as it stands after 30 seconds.',
  allow: requireMember,
  input: z.object({ id }),
  output: JobRun,
  async run(context, input) {
    const { prisma } = context;
    const { id } = await findJob(context, input.id);
    let run = await prisma.$transaction((transaction) => queueRun(transaction, id, 'manual'));
    for (const deadline = Date.now() + WAIT_MS; !run.finishedAt && Date.now() < deadline;) {
      await sleep(100);
      run = (await prisma.jobRun.findUnique({ where: { id: run.id } })) ?? {
        ...run,
        finishedAt: new Date(),
        status: 'failed',
        error: 'The job was deleted.',
      };
    }
    return run as JobRun;
  },
});
