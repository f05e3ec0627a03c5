import type { RawExecutor } from '@braid/database';

/** The prefix lets a process count the jobs of services that it has not loaded. */
export type JobSchema = `graphile_${string}`;

/** Names a kind of job, and types its payload. */
export interface Task<Payload> {
  name: string;
  /**
   * A runner that looks for work briefly locks every queue in its schema, and the runner whose job is in one then
   * passes over it until its next poll. So a task whose jobs name a `queue` has a schema to itself, which its
   * service lists in `queueSchemas`.
   */
  queueSchema?: JobSchema;
  /** Never set. It only ties the payload's type to the task. */
  payload?: Payload;
}

export interface JobOptions {
  runAt?: Date;
  /** Jobs of one queue run one at a time. */
  queue?: string;
  /** Replaces a waiting job that has the same key. */
  key?: string;
}

export const PLAIN_SCHEMA = 'graphile_worker';

/** The schemas that hold jobs: the shared one, and those of the given services. */
export function jobSchemasOf(services: { queueSchemas?: JobSchema[] }[]): JobSchema[] {
  return [PLAIN_SCHEMA, ...services.flatMap(({ queueSchemas = [] }) => queueSchemas)];
}

export function schemaOf({ queueSchema }: Task<unknown>): JobSchema {
  return queueSchema ?? PLAIN_SCHEMA;
}

/** Given a transaction, the jobs exist only if it commits. A job that throws is retried with backoff. */
export async function enqueue<Payload>(
  executor: RawExecutor,
  task: Task<Payload>,
  payloads: Payload[],
  { runAt, queue, key }: JobOptions = {},
): Promise<void> {
  if (payloads.length === 0) return;
  const schema = schemaOf(task);
  if (queue !== undefined && schema === PLAIN_SCHEMA)
    throw new Error(`${task.name} needs a schema for its queues.`);
  await executor.$executeRawUnsafe(
    `SELECT FROM ${schema}.add_jobs(ARRAY(
       SELECT ($1::text, payload, $2::text, $3::text, NULL, $4::text, NULL, NULL)::${schema}.job_spec
       FROM json_array_elements($5::text::json) AS payload))`,
    task.name,
    queue ?? null,
    runAt?.toISOString() ?? null,
    key ?? null,
    JSON.stringify(payloads),
  );
}
