import { requireMember } from '@braid/access';
import { toBraidError } from '@braid/errors';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';

export type Report = (
  phase: 'reading' | 'loading' | 'transforming' | 'indexing',
  percent: number,
) => Promise<void>;

export const Progress = z
  .object({
    id: restOnly(z.string()),
    status: z
      .enum(['running', 'completed', 'failed'])
      .meta({ title: 'ProgressStatus', description: 'Whether an import has ended, and how.' }),
    phase: z
      .enum(['reading', 'loading', 'transforming', 'indexing', 'done'])
      .meta({ title: 'ProgressPhase', description: 'The steps of an import, in order.' }),
    percent: z.int(),
    error: z.string().nullable(),
    updatedAt: z.date(),
  })
  .meta({ title: 'Progress', description: 'How far an import, a refresh or the run of a query has come.' });
export type Progress = z.output<typeof Progress>;

export const progressId = z
  .string()
  .min(1)
  .max(200)
  .optional()
  .describe('A name of your choice, under which `progress` then tells how far this has come.');
export const unreported: Report = () => Promise.resolve();

const REPORT_INTERVAL_MS = 250;
const KEPT_MS = 24 * 3_600_000;

async function writeProgress(
  { caller, prisma }: DatasetsContext,
  id: string,
  data: Partial<Progress>,
): Promise<void> {
  const { project, user } = requireMember(caller);
  const key = { projectId: project.id, userId: user.id, id };
  await prisma.progress.upsert({
    where: { projectId_userId_id: key },
    create: { ...key, ...data },
    update: data,
  });
}

export async function startProgress(context: DatasetsContext, id: string): Promise<void> {
  await context.prisma.progress.deleteMany({ where: { updatedAt: { lt: new Date(Date.now() - KEPT_MS) } } });
  await writeProgress(context, id, { status: 'running', phase: 'reading', percent: 0, error: null });
}

/** Records how the work goes under `id`, if the client gave one. */
export async function trackProgress<Result>(
  context: DatasetsContext,
  id: string | undefined,
  work: (report: Report) => Promise<Result>,
): Promise<Result> {
  if (!id) return work(unreported);
  await startProgress(context, id);
  let last = { phase: 'reading', at: Date.now() };
  try {
    const result = await work(async (phase, percent) => {
      if (phase === last.phase && Date.now() - last.at < REPORT_INTERVAL_MS) return;
      last = { phase, at: Date.now() };
      await writeProgress(context, id, { phase, percent: Math.floor(percent) });
    });
    await writeProgress(context, id, { status: 'completed', phase: 'done', percent: 100 });
    return result;
  } catch (error) {
    await writeProgress(context, id, { status: 'failed', error: toBraidError(error).message });
    throw error;
  }
}
