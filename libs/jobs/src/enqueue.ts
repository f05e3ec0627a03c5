/** Names a kind of job, and types its payload. */
export interface Task<Payload> {
  name: string;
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

/** A Prisma client or transaction. */
interface RawExecutor {
  $executeRaw(query: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}

/** Given a transaction, the jobs exist only if it commits. A job that throws is retried with backoff. */
export async function enqueue<Payload>(
  executor: RawExecutor,
  task: Task<Payload>,
  payloads: Payload[],
  { runAt, queue, key }: JobOptions = {},
): Promise<void> {
  if (payloads.length === 0) return;
  await executor.$executeRaw`
    SELECT FROM graphile_worker.add_jobs(ARRAY(
      SELECT (${task.name}, payload, ${queue ?? null}, ${runAt?.toISOString() ?? null}, NULL, ${key ?? null}, NULL, NULL)::graphile_worker.job_spec
      FROM json_array_elements(${JSON.stringify(payloads)}::text::json) AS payload
    ))`;
}
