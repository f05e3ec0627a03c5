import type { Database } from '@braid/database';
import { gauge } from '@braid/telemetry';
import { PLAIN_SCHEMA } from './enqueue.js';

export interface JobCount {
  task: string;
  state: 'running' | 'failed' | 'due' | 'scheduled';
  value: number;
}

export async function countJobs({ pool }: Database): Promise<JobCount[]> {
  const { rows: others } = await pool.query<{ schema: string }>(
    `SELECT quote_ident(table_schema) AS schema FROM information_schema.views
     WHERE table_name = 'jobs' AND starts_with(table_schema, 'graphile_') AND table_schema <> $1`,
    [PLAIN_SCHEMA],
  );
  const jobs = [PLAIN_SCHEMA, ...others.map(({ schema }) => schema)].map(
    (schema) => `SELECT * FROM ${schema}.jobs`,
  );
  const { rows } = await pool.query<JobCount>(`
    SELECT task_identifier AS task, count(*)::int AS value, CASE
      WHEN locked_at IS NOT NULL THEN 'running' WHEN attempts >= max_attempts THEN 'failed'
      WHEN run_at <= now() THEN 'due' ELSE 'scheduled' END AS state
    FROM (${jobs.join(' UNION ALL ')}) jobs GROUP BY task, state`);
  return rows;
}

export function reportJobs(database: Database): void {
  gauge('braid_jobs', 'Background jobs in the whole installation.', ['task', 'state'], () =>
    countJobs(database),
  );
}
