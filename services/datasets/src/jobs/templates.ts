import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../context.js';
import { queryKind } from '../core/ownership/kinds.js';
import { queryId } from '../queries/saved-query.js';
import { JobAction } from './action.js';
import { JobEntry, JobSchedule } from './job.js';

export const JobTemplate = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    schedule: JobSchedule.omit({ timezone: true }).meta({
      title: 'JobTemplateSchedule',
      description: 'A schedule that has no time zone yet.',
    }),
    datasets: z.array(JobEntry),
    actions: z.array(JobAction).describe('Recipients and servers are still to be filled in.'),
  })
  .meta({ title: 'JobTemplate', description: 'A starting point for a job.' });

export const listJobTemplates = useCase({
  description: 'Examples of jobs that run a query.',
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: z.array(JobTemplate),
  async run(context, input) {
    const query = await findOwned(queryKind, context, input.id, 'read');
    const template = (
      id: string,
      name: string,
      expression: string,
      when: string,
      does: string,
      actions: JobAction[],
    ): z.output<typeof JobTemplate> => ({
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
  },
});
