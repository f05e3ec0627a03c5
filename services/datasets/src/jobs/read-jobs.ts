import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { id } from '@braid/subgraph';
import { containing, optionalPaging, type Page, pageOf, paging, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { relatedPages } from '../core/graph/related-pages.js';
import { queryKind } from '../core/ownership/kinds.js';
import { orderOf } from '../core/ownership/naming.js';
import { queryId } from '../queries/saved-query.js';
import { entriesOf, findJob, findJobs, Job, toJob, visibleJobs } from './job.js';

export const getJob = useCase({
  description: 'One job.',
  allow: requireMember,
  input: z.object({ id }),
  output: Job,
  run: async (context, { id }) => toJob(context, await findJob(context, id)),
});

export const listJobs = useCase({
  description: "The jobs of the caller and their teams, by name. The project's admins see all.",
  allow: requireMember,
  input: z.strictObject({ q: z.string().optional().describe('Part of a name.'), ...paging }),
  output: pageOf(Job),
  async run(context, { q, limit, start }) {
    const where = { ...visibleJobs(context), name: containing(q) };
    const { job } = context.prisma;
    const [found, total] = await Promise.all([
      job.findMany({ where, orderBy: orderOf('name'), skip: start, take: limit }),
      job.count({ where }),
    ]);
    return { items: found.map((each) => toJob(context, each)), start, total };
  },
});

/** For each dataset or query, the caller's jobs that have it in an entry. */
export async function jobsUsing(
  context: DatasetsContext,
  used: { id: string }[],
  page: { limit?: number; start: number },
): Promise<Page<Job>[]> {
  const jobs = await context.prisma.job.findMany({
    where: visibleJobs(context),
    select: { id: true, datasets: true },
    orderBy: orderOf('name'),
  });
  const links = jobs.map((job) => ({
    id: job.id,
    parentIds: entriesOf(job).flatMap(({ datasetId, queryId }) => [datasetId, queryId]),
  }));
  return relatedPages(used, links, page, (ids) => findJobs(context, ids));
}

export const listJobsOfQuery = useCase({
  description: 'The jobs that run a query, or refresh a dataset that was made from it.',
  allow: requireMember,
  input: z.object({ id: queryId, ...optionalPaging }),
  output: pageOf(Job),
  async run(context, { id, ...page }) {
    const [jobs = wholePage([])] = await jobsUsing(
      context,
      [await findOwned(queryKind, context, id, 'read')],
      page,
    );
    return jobs;
  },
});
