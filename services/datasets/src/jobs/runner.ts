import { randomUUID } from 'node:crypto';
import { SYSTEM } from '@braid/access';
import { repeat } from '@braid/database';
import { BraidError, causeOf, toBraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { enqueue, runJobs, type Task } from '@braid/jobs';
import type { Resources } from '../context.js';
import type { Job as StoredJob, JobRun as StoredRun, Prisma } from '../generated/client.js';
import { perform } from './perform.js';
import { nextRun, type Schedule } from './schedule.js';

export const RUNS_SCHEMA = 'graphile_runs';

const task: Task<{ runId: string }> = { name: 'datasets.run-job', queueSchema: RUNS_SCHEMA };

const TICK_MS = 1000;
const RUNS_AT_ONCE = 4;
const RUNS_KEPT = 100;

/** If a run is queued already, that one is returned, so that runs of a slow job do not pile up. */
export async function queueRun(
  transaction: Prisma.TransactionClient,
  jobId: string,
  trigger: string,
): Promise<StoredRun> {
  const waiting = await transaction.jobRun.findFirst({ where: { jobId, status: 'queued' } });
  if (waiting) return waiting;
  const run = await transaction.jobRun.create({ data: { jobId, trigger } });
  await enqueue(transaction, task, [{ runId: run.id }], { queue: `job ${jobId}` });
  return run;
}

export async function startJobs(resources: Resources): Promise<void> {
  const { prisma, database, log, onStop } = resources;
  onStop(await runJobs(database, task, ({ runId }) => executeRun(resources, runId), RUNS_AT_ONCE));
  const scheduler = repeat({ name: 'Job scheduling', intervalMs: TICK_MS, log }, async () => {
    const now = new Date();
    for (const job of await prisma.job.findMany({ where: { nextRun: { lte: now } }, take: 100 })) {
      await prisma.$transaction(async (transaction) => {
        // Only one process moves it on from this time. Counting from now makes one run of all that were missed.
        const { count } = await transaction.job.updateMany({
          where: { id: job.id, nextRun: job.nextRun },
          data: { nextRun: nextRun(job.schedule as Schedule, now) },
        });
        if (count === 1) await queueRun(transaction, job.id, 'schedule');
      });
    }
    return undefined;
  });
  onStop(scheduler.stop);
}

async function executeRun(resources: Resources, id: string): Promise<void> {
  const { prisma, call, log } = resources;
  const run = await prisma.jobRun.findUnique({ where: { id }, include: { job: true } });
  if (!run || run.finishedAt) return;
  const { job } = run;
  const owner = await call(SYSTEM, 'auth.describeUser', { projectId: job.projectId, userId: job.ownerKey });
  const startedAt = run.startedAt ?? new Date();
  const note = (step: string): Promise<unknown> =>
    prisma.jobRun.updateMany({ where: { id }, data: { steps: { push: step } } });

  let error: string | undefined;
  try {
    // Mail may have gone out already, so a run that was cut short is not begun again.
    if (run.startedAt) throw new BraidError('UNAVAILABLE', 'Braid stopped during the run.');
    await prisma.jobRun.updateMany({ where: { id }, data: { status: 'running', startedAt } });
    if (!owner)
      throw new BraidError('FORBIDDEN', `The owner "${job.ownerId}" is disabled, or is not a user.`);
    await perform({ ...resources, caller: owner.caller }, job, run, note);
  } catch (thrown) {
    const failure = toBraidError(thrown);
    if (failure.code === 'INTERNAL_SERVER_ERROR') log.error({ err: thrown, jobId: job.id }, 'A job failed');
    error = failure.message.replaceAll('\0', '');
  }

  const to = owner?.profile.email;
  if (error && to) {
    const mail = {
      id: randomUUID(),
      to,
      subject: `The job "${job.name}" failed`,
      text: `${error}\n\nIts runs are at /api/jobs/${job.id}/runs.`,
    };
    await note(
      await call(SYSTEM, 'auth.sendMail', mail).then(
        () => `Told ${to}`,
        (cause: unknown) => `Could not tell ${to}: ${causeOf(cause)}`,
      ),
    );
  }
  await finish(resources, job, id, startedAt, error);
}

function finish(
  { prisma }: Resources,
  job: StoredJob,
  runId: string,
  startedAt: Date,
  error?: string,
): Promise<void> {
  const status = error ? 'failed' : 'completed';
  return prisma.$transaction(async (transaction) => {
    await transaction.jobRun.updateMany({
      where: { id: runId },
      data: { status, error, finishedAt: new Date() },
    });
    await transaction.job.updateMany({
      where: { id: job.id },
      data: { lastRun: startedAt, lastRunStatus: status },
    });
    const old = await transaction.jobRun.findMany({
      where: { jobId: job.id },
      orderBy: { createdAt: 'desc' },
      skip: RUNS_KEPT,
      select: { id: true },
    });
    await transaction.jobRun.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });
    if (!error) return;
    const data = {
      projectId: job.projectId,
      jobId: job.id,
      name: job.name,
      ownerId: job.ownerId,
      runId,
      error,
    };
    await publish(transaction, { type: 'datasets.job-failed.v1', subject: job.id, data });
  });
}
