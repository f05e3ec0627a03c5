import { EventEmitter } from 'node:events';
import {
  createKeyedLimiter,
  type Database,
  isLocked,
  type LockSession,
  openLockSession,
  repeat,
} from '@braid/database';
import {
  Logger as WorkerLogger,
  run,
  runMigrations,
  type Task as WorkerTask,
  type WorkerEvents,
} from 'graphile-worker';
import { type JobSchema, jobSchemasOf, schemaOf, type Task } from './enqueue.js';

const SWEEP_INTERVAL_MS = 5000;
/** graphile-worker says that a job is complete a moment before it has unlocked the job's queue. */
const UNLOCK_MS = 15;

const livenessLock = (poolId: string): string => `job runner ${poolId}`;

function workerLogger({ log }: Database): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    // Jobs mostly wait on the network and hold no connection, so more of them than connections is intended.
    if (['error', 'warning'].includes(level) && !message.includes('maxPoolSize')) log.warn(message);
    else log.debug(message);
  });
}

/** Must come before any runner starts. */
export async function migrateJobs(
  database: Database,
  schemas: JobSchema[] = jobSchemasOf([]),
): Promise<void> {
  const session = await openLockSession(database);
  try {
    await session.acquire('job migrations', { waitMs: 0 });
    for (const schema of schemas) {
      await runMigrations({ pgPool: database.pool, schema, logger: workerLogger(database) });
    }
  } finally {
    await session.close();
  }
}

interface Runner {
  /** Takes the lock that says it is alive, or takes it again. */
  holdLock(): Promise<void>;
  isSound(): boolean;
  stop(): Promise<void>;
}

/** Works through a task's jobs until the returned function is called. */
export async function runJobs<Payload>(
  database: Database,
  task: Task<Payload>,
  perform: (payload: Payload) => Promise<void>,
  concurrency = 16,
): Promise<() => Promise<void>> {
  // graphile-worker keeps a queue's jobs apart only between fetches, and one fetch can bring several of them.
  const oneJobPerQueue = createKeyedLimiter();
  const start = (): Promise<Runner> =>
    startRunner(database, task, concurrency, (payload, { job }) =>
      oneJobPerQueue(String(job.job_queue_id ?? `job ${job.id}`), () => perform(payload as Payload)),
    );
  let current = await start();
  const retiring = new Map<Runner, Promise<unknown>>();

  const sweeper = repeat(
    { name: 'Job recovery', intervalMs: SWEEP_INTERVAL_MS, log: database.log },
    async () => {
      for (const runner of [current, ...retiring.keys()]) await runner.holdLock();
      if (!current.isSound()) {
        const broken = current;
        current = await start();
        retiring.set(
          broken,
          broken.stop().finally(() => retiring.delete(broken)),
        );
        return 'more';
      }
      await releaseJobsOfDeadRunners(database, schemaOf(task));
      return undefined;
    },
  );

  return async () => {
    await sweeper.stop();
    await Promise.all([current.stop(), ...retiring.values()]);
  };
}

/** When PostgreSQL goes away, graphile-worker may end workers, stop, or keep finished jobs locked. It is then unsound. */
async function startRunner(
  database: Database,
  task: Task<unknown>,
  concurrency: number,
  perform: WorkerTask,
): Promise<Runner> {
  const events = new EventEmitter() as WorkerEvents;
  const poolId = new Promise<string>((resolve) => {
    events.once('pool:create', ({ workerPool }) => resolve(workerPool.id));
  });
  let isSound = true;
  events
    .on('worker:fatalError', () => (isSound = false))
    .on('pool:fatalError', () => (isSound = false))
    .on('pool:gracefulShutdown', () => (isSound = false));
  // A job that came while its queue was busy would otherwise wait for the next poll.
  events.on('job:complete', ({ job, worker }) => {
    if (job.job_queue_id !== null) setTimeout(() => worker.workerPool.nudge(1), UNLOCK_MS).unref();
  });
  const runner = await run({
    pgPool: database.pool,
    schema: schemaOf(task),
    logger: workerLogger(database),
    events,
    concurrency,
    pollInterval: 250,
    noHandleSignals: true,
    parsedCronItems: [],
    preset: { worker: { localQueue: { size: concurrency } } },
    taskList: { [task.name]: perform },
  });

  // graphile-worker keeps a dead process's jobs locked for four hours. A lock that dies with it says so at once.
  let liveness: LockSession | undefined;
  let hasStopped = false;
  return {
    isSound: () => isSound,
    async holdLock() {
      if (liveness?.isOpen()) return;
      if (liveness) isSound = false;
      liveness = await openLockSession(database);
      await (hasStopped ? liveness.close() : liveness.acquire(livenessLock(await poolId), { waitMs: 0 }));
    },
    async stop() {
      // It refuses if it has stopped by itself.
      await runner.stop().catch(() => undefined);
      hasStopped = true;
      await liveness?.close();
    },
  };
}

async function releaseJobsOfDeadRunners(database: Database, schema: string): Promise<void> {
  const { pool } = database;
  // The pause gives a runner that has just started the time to take its lock.
  const { rows } = await pool.query<{ poolId: string }>(`
    SELECT DISTINCT locked_by AS "poolId" FROM ${schema}.jobs WHERE locked_at < now() - interval '2 s'`);
  for (const { poolId } of rows) {
    if (!(await isLocked(database, livenessLock(poolId))))
      await pool.query(`SELECT ${schema}.force_unlock_workers(ARRAY[$1])`, [poolId]);
  }
}
