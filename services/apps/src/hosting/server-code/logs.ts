import { requireMember } from '@braid/access';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import { type AppLog, Prisma } from '../../generated/client.js';
import { childPages } from '../../stores/child-pages.js';

const LogLevel = z
  .enum(['debug', 'info', 'warn', 'error'])
  .meta({ title: 'AppLogLevel', description: 'How serious a line is.' });

export const AppLogLine = z
  .object({
    level: LogLevel,
    source: z.string().describe('The file that wrote it.'),
    message: z.string(),
    createdAt: z.date(),
  })
  .meta({
    title: 'AppLogLine',
    description: "A line that an app's server code wrote. It is kept for a week.",
  });

export const logSearch = z.strictObject({
  ...paging,
  level: z.string().optional().describe('Only lines of this level.'),
});

export async function logsOfEach(
  resources: Resources,
  apps: { id: string }[],
  { level, ...page }: z.output<typeof logSearch>,
): Promise<z.output<typeof AppLogLine>[][]> {
  const where = level === undefined ? undefined : Prisma.sql`level = ${level}`;
  const pages = await childPages<AppLog>(
    resources,
    { table: 'AppLog', parent: 'appId', orderBy: 'id DESC', where },
    apps,
    page,
  );
  return pages.map(({ items }) => items.map((line) => AppLogLine.parse(line)));
}

export const listLogs = useCase({
  description: "What an app's server code has logged, newest first. For its editors.",
  allow: requireMember,
  input: logSearch.extend({ id: appId }),
  output: z.array(AppLogLine),
  run: async (context, { id, ...search }) =>
    (await logsOfEach(context, [await findApp(context, id, 'write')], search)).flat(),
});
