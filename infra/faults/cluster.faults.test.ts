import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, startReceiver } from '@braid/testing';
import pg from 'pg';
import { startStack } from '../cluster/stack.js';
import { startStores } from '../cluster/stores.js';
import { balance } from './balancer.fixture.js';
import { startFillableStore } from './fillable-store.fixture.js';
import { IMPORT_ROWS, kindNames, ok, RESTORED, startWorkload } from './workload.fixture.js';

const RECOVERY_LIMIT_MS = 120_000;
const SUSPENDED = `SELECT FROM environments."Environment" JOIN environments."Storage" s ON s.name = "storageName" WHERE "writesSuspended"`;

let stores, blobStore, stack, gateways, workload, steady, stalling, named;
let isStalled = false;
const answeredAfterStall = [];
const report = (line) => process.stdout.write(`${line}\n`);

beforeAll(async () => {
  stores = await startStores();
  blobStore = await startFillableStore(stores.s3.url);
  stack = await startStack({
    kafka: stores.kafka.broker,
    opensearch: new URL(stores.opensearch.url).host,
    s3: blobStore.address,
  });
  gateways = balance([stack.parts['gateway-1'].url, stack.parts['gateway-2'].url]);
  [steady, named] = [await startReceiver(), await startReceiver()];
  stalling = await startReceiver((request) =>
    isStalled ? new Promise(() => undefined) : answeredAfterStall.push(request) && 200,
  );
  workload = await startWorkload(gateways, { rowReceivers: [steady, stalling], eventReceiver: named });
  await recovered();
});

afterAll(async () => {
  await workload?.stop();
  await gateways?.stop();
  await stack?.stop();
  for (const server of [blobStore, steady, stalling, named]) server?.close();
  await stores?.stop();
});

const idsIn = (requests) => requests.map(({ body }) => JSON.parse(body).record.id);
const missing = (wanted, found) => [...new Set(wanted)].filter((each) => !found.includes(each));
const since = (time) => workload.log.filter(({ startedAt }) => startedAt >= time);

/** Waits until each kind of work has succeeded again, and a new row's event has arrived. */
function recovered() {
  const start = Date.now();
  return eventually(() => {
    const done = since(start).filter(({ error }) => !error);
    expect(
      missing(
        kindNames,
        done.map(({ kind }) => kind),
      ),
    ).toEqual([]);
    expect(idsIn(steady.received)).toContain(done.find(({ kind }) => kind === 'write').n);
  }, RECOVERY_LIMIT_MS).catch((cause) => {
    throw new Error(`No recovery: ${JSON.stringify(workload.log.filter(({ error }) => error).slice(-3))}`, {
      cause,
    });
  });
}

/** Returns the attempts that failed, from the start of the fault to the recovery. */
async function under(name, fault) {
  const [start, logged] = [Date.now(), workload.log.length];
  await fault();
  const ended = Date.now();
  await recovered();
  const attempts = workload.log.slice(logged);
  const failures = attempts.filter(({ error }) => error);
  const seconds = (ms) => `${Math.round(ms / 1000)} s`;
  report(
    `${name}: lasted ${seconds(ended - start)}, all work went again ${seconds(Date.now() - ended)} later; ` +
      `${failures.length} of ${attempts.length} attempts failed`,
  );
  return failures;
}

const kindsOf = (failures) => [...new Set(failures.map(({ kind }) => kind))].sort();
/** One process of each kind at a time, so that the other is there to take over. */
const halves = () =>
  ['-1', '-2'].map((end) => stack.processes.map(({ name }) => name).filter((name) => name.endsWith(end)));

// First, so that its webhook's two-minute pause passes during the other faults.
test('a receiver that stalls delays no other, and fails no request', async () => {
  const failures = await under('A stalled receiver', async () => {
    isStalled = true;
    await sleep(6000);
    await recovered();
    isStalled = false;
  });
  expect(stalling.received.length).toBeGreaterThan(answeredAfterStall.length);
  expect(failures).toEqual([]);
});

test('a rolling restart with SIGTERM fails no request', async () => {
  const failures = await under('SIGTERM to each process', async () => {
    for (const half of halves()) {
      await Promise.all(
        half.map(async (name) => {
          expect(await stack.parts[name].signal('SIGTERM')).toBe(0);
          await stack.start(name);
        }),
      );
    }
  });
  expect(failures).toEqual([]);
});

test('a full blob store refuses what needs it by name, and nothing else', async () => {
  const failures = await under('A full blob store', async () => {
    const start = Date.now();
    blobStore.isFull = true;
    await eventually(() => expect(kindsOf(since(start).filter(({ error }) => error))).toHaveLength(4));
    blobStore.isFull = false;
  });
  expect(kindsOf(failures)).toEqual(['file', 'import', 'merge', 'restore']);
  expect(failures.filter(({ error }) => !error.includes('The blob store'))).toEqual([]);
});

test('it recovers from kill -9 of each process in turn', () =>
  under('kill -9 to each process', async () => {
    for (const half of halves()) {
      const restarts = [];
      for (const name of half) {
        // A merge is over in a moment, so chance alone would seldom hit one.
        if (name.startsWith('environments'))
          await eventually(async () => expect(await runningMerges()).toBe(1));
        await stack.parts[name].signal('SIGKILL');
        restarts.push(stack.start(name));
        await sleep(1000);
      }
      await Promise.all(restarts);
    }
  }));

test('it recovers from kill -9 in the middle of a restore, which has suspended writes', () =>
  under('kill -9 during a restore', async () => {
    const names = ['environments-1', 'environments-2'];
    // The lock keeps the restore from saving the backup that it takes with writes suspended.
    const holder = new pg.Client(stack.databaseUrl);
    await holder.connect();
    await holder.query('BEGIN; LOCK environments."Backup" IN SHARE MODE');
    await eventually(async () => expect(await ask(SUSPENDED)).toHaveLength(1), RECOVERY_LIMIT_MS);
    await Promise.all(names.map((name) => stack.parts[name].signal('SIGKILL')));
    await holder.end();
    await Promise.all(names.map((name) => stack.start(name)));
  }));

test('it recovers from a crash of PostgreSQL', () =>
  under('PostgreSQL crashes', () => stack.crashPostgres()));

test('it recovers from kill -9 of Kafka, which fails no request', async () => {
  expect(await under('kill -9 to Kafka', stores.kafka.crash)).toEqual([]);
});

test('it recovers from kill -9 of OpenSearch, which only datasets notice', async () => {
  const failures = await under('kill -9 to OpenSearch', stores.opensearch.crash);
  expect(missing(kindsOf(failures), ['import', 'read'])).toEqual([]);
});

async function ask(sql) {
  const client = new pg.Client(stack.databaseUrl);
  await client.connect();
  const { rows } = await client.query(sql).finally(() => client.end());
  return rows;
}

const runningMerges = async () =>
  (await ask(`SELECT FROM environments."Migration" WHERE status = 'running'`)).length;

describe('afterwards', () => {
  beforeAll(() => workload.stop());

  test('no process has ended by itself, or dropped an error', () => {
    expect(
      stack
        .output()
        .split('\n')
        .filter((line) => line.includes('nothing was waiting')),
    ).toEqual([]);
    expect(Object.values(stack.parts).map(({ child }) => child.exitCode)).toEqual(Array(12).fill(null));
  });

  test('every acknowledged write is there, and every row has reached both receivers', async () => {
    const stored = (await workload.api().sql('SELECT id FROM entry')).map(({ id }) => id);
    expect(missing(workload.acknowledged('write'), stored)).toEqual([]);
    for (const requests of [steady.received, answeredAfterStall]) {
      await eventually(
        () => expect(missing(stored, idsIn(requests))).toEqual([]),
        RECOVERY_LIMIT_MS + 30_000,
      );
      expect(missing(idsIn(requests), stored)).toEqual([]);
    }
    report(
      `Writes: ${workload.acknowledged('write').length} acknowledged, ${stored.length} stored, ` +
        `${steady.received.length - stored.length} delivered more than once`,
    );
  });

  test('every write that was acknowledged between restores is in the environment or in a backup', async () => {
    const storedIn = async (name) =>
      (await workload.api().sql('SELECT id FROM entry', name)).map(({ id }) => id);
    const stored = await storedIn(RESTORED);
    const backups = (await workload.api().backups()).filter(
      ({ kind, status }) => kind === 'pre_restore' && status === 'completed',
    );
    for (const { id } of backups) {
      await ok(workload.api().restore(id, 'opened'));
      stored.push(...(await storedIn('opened')));
      await ok(workload.api().deleteEnvironment('opened'));
    }
    expect(missing(workload.acknowledged('writeUnderRestore'), stored)).toEqual([]);
    expect(await ask(SUSPENDED)).toEqual([]);
    report(
      `Restores: ${workload.acknowledged('restore').length} acknowledged, ` +
        `with ${workload.acknowledged('writeUnderRestore').length} writes beside them`,
    );
  });

  const announced = (event) =>
    named.received
      .map(({ body }) => JSON.parse(body))
      .flatMap((each) => (each.event === event ? [each.data] : []));

  test('no merge is half done, the history is true, and each was announced', async () => {
    const names = (
      await workload.api().sql(`SELECT column_name AS column FROM information_schema.columns
        WHERE table_schema = current_schema()`)
    ).map(({ column }) => column);
    const [a, b, c] = ['a', 'b', 'c'].map((letter) =>
      names
        .flatMap((name) => (new RegExp(`^${letter}\\d+$`).test(name) ? [Number(name.slice(1))] : []))
        .sort(),
    );
    expect([b, c]).toEqual([a, a]);
    expect(missing(workload.acknowledged('merge'), a)).toEqual([]);

    const history = await workload.api().history();
    const succeeded = history.filter(({ status }) => status === 'succeeded');
    expect(history.filter(({ status }) => status === 'running')).toEqual([]);
    expect(succeeded.flatMap(({ changes }) => changes)).toHaveLength(3 * a.length);
    const announcedIds = () => announced('environment.merged').map(({ migrationId }) => migrationId);
    await eventually(() =>
      expect(
        missing(
          succeeded.map(({ id }) => id),
          announcedIds(),
        ),
      ).toEqual([]),
    );
    report(
      `Merges: ${workload.acknowledged('merge').length} acknowledged, ${succeeded.length} applied, ` +
        `${history.length - succeeded.length} recorded as failed`,
    );
  });

  test('every acknowledged import is there, each is whole, and each was announced', async () => {
    const search = { size: 0, aggs: { batches: { terms: { field: 'batch', size: 10_000 } } } };
    const { aggregations } = await ok(workload.api().rest('POST', '/api/datasets/lines/_search', search));
    const batches = aggregations.batches.buckets.filter(({ key }) => key > 0);
    expect(batches.filter(({ doc_count }) => doc_count !== IMPORT_ROWS)).toEqual([]);
    expect(
      missing(
        workload.acknowledged('import'),
        batches.map(({ key }) => key),
      ),
    ).toEqual([]);
    const sizes = batches.map((_batch, index) => 1 + (index + 1) * IMPORT_ROWS);
    await eventually(() =>
      expect(
        missing(
          sizes,
          announced('dataset.refreshed').map(({ records }) => records),
        ),
      ).toEqual([]),
    );
    report(`Imports: ${workload.acknowledged('import').length} acknowledged, ${batches.length} stored`);
  });

  test('every acknowledged file reads back', async () => {
    for (const n of workload.acknowledged('file'))
      expect(await ok(workload.api().rest('GET', `${workload.appPath}/contents/f${n}.txt`))).toBe(
        `file ${n}`,
      );
    report(`Files: ${workload.acknowledged('file').length} acknowledged and read back`);
  });

  test('no lock stays, and no event or job is left over', async () => {
    for (const name of ['master', 'feature']) await ok(workload.api().backup(name));
    await workload.api().sql('CREATE TABLE last (id int)', 'feature');
    await ok(workload.api().merge('feature'));
    await eventually(async () =>
      expect(
        await ask(`
          SELECT 'event' FROM events.outbox UNION ALL SELECT 'held event' FROM events.held
          UNION ALL SELECT 'job' FROM graphile_queues.jobs WHERE locked_at IS NOT NULL
          UNION ALL SELECT 'environment' FROM environments."Environment" WHERE status <> 'active'
          UNION ALL SELECT 'transaction' FROM pg_stat_activity WHERE xact_start < now() - interval '5 s'`),
      ).toEqual([]),
    );
  });
});
