import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { projectOf, startBraid } from '@braid/testing';
import { Pool } from 'undici';
import { addedMemory, millisecondsOf } from '../measure.js';

const receiver = fork(new URL('receiver.ts', import.meta.url));
const [port] = (await once(receiver, 'message')) as [number];
const origin = `http://127.0.0.1:${port}`;
let braid = await startBraid();
let lastId = 0;

/** Runs `cause`, and waits until the receiver has had that many different rows. */
async function untilReceived(count: number, cause: () => Promise<unknown>): Promise<void> {
  receiver.send(count);
  await once(receiver, 'message');
  await Promise.all([once(receiver, 'message', { signal: AbortSignal.timeout(300_000) }), cause()]);
}

function insert(count: number): Promise<unknown> {
  lastId += count;
  return projectOf(braid.url, 'default').sql(
    `INSERT INTO item SELECT n, md5(n::text) FROM generate_series(${lastId - count + 1}, ${lastId}) n`,
  );
}

async function bareLoopRate(count: number): Promise<number> {
  const pool = new Pool(origin, { connections: 64 });
  let next = 0;
  async function sender(): Promise<void> {
    while (next < count) {
      const body = `{"record":{"id":${next++},"name":"${'x'.repeat(300)}"}}`;
      await (await pool.request({ method: 'POST', path: '/', body })).body.dump();
    }
  }
  const ms = await millisecondsOf(() =>
    untilReceived(count, () => Promise.all(Array.from({ length: 64 }, sender))),
  );
  await pool.close();
  return (count / ms) * 1000;
}

async function benchLatency(title: string, pauseMs: number): Promise<void> {
  const times: number[] = [];
  const insertOne = (): Promise<unknown> =>
    projectOf(braid.url, 'default').graphql(
      'mutation ($id: Int!) { insertItemRows(rows: [{ id: $id }]) { count } }',
      { id: ++lastId },
    );
  for (let round = 0; round < 100; round++) {
    times.push(await millisecondsOf(() => untilReceived(1, insertOne)));
    await sleep(pauseMs);
  }
  const p95 = times.sort((a, b) => a - b)[94] ?? NaN;
  console.log(`${title}, from sending the mutation to the receiver: p95 ${p95.toFixed(0)} ms (limit 100)`);
}

async function benchRate(): Promise<void> {
  const bare = await bareLoopRate(30_000);
  for (const count of [20_000, 100_000, 200_000]) {
    let committedAt = 0;
    const { peak } = await addedMemory(braid.child.pid ?? 0, () =>
      untilReceived(count, () => insert(count).then(() => (committedAt = performance.now()))),
    );
    const seconds = (performance.now() - committedAt) / 1000;
    const goal = Math.min(2000, bare / 2).toFixed(0);
    console.log(
      `${count} rows in one statement: ${(count / seconds).toFixed(0)} a second from its commit (goal ${goal}), ${peak.toFixed(0)} MB resident at most`,
    );
  }
  console.log(`A bare undici loop: ${bare.toFixed(0)} a second`);
}

/** Every row meets the filter. One of its columns is an array, which costs the most to capture. */
async function benchFilter(webhook: object): Promise<void> {
  const count = 20_000;
  const project = projectOf(braid.url, 'default');
  await project.sql('CREATE TABLE tagged (id int PRIMARY KEY, tags text[])');
  const filter = { id: { $gt: 0 }, tags: { $in: ['x'] } };
  await project.rest('POST', '/api/rest/_webhooks', { ...webhook, table: 'tagged', filter });
  let [writeMs, committedAt] = [0, 0];
  await untilReceived(count, async () => {
    writeMs = await millisecondsOf(() =>
      project.sql(
        `INSERT INTO tagged SELECT n, ARRAY['x', md5(n::text)] FROM generate_series(1, ${count}) n`,
      ),
    );
    committedAt = performance.now();
  });
  const rate = (count / (performance.now() - committedAt)) * 1000;
  console.log(
    `${count} rows through a filter: written in ${writeMs.toFixed(0)} ms, then ${rate.toFixed(0)} a second`,
  );
}

async function benchCrashes(): Promise<void> {
  await untilReceived(10_000, async () => {
    for (let kills = 0; kills < 3; kills++) {
      await insert(2500);
      await sleep(150 * kills);
      await braid.signal('SIGKILL');
      braid = await startBraid({ env: { BRAID_DATA_DIR: braid.dataFolder } });
    }
    await insert(2500);
  });
  console.log('With kill -9 three times during 10,000 changes: none is missing');
}

try {
  const project = projectOf(braid.url, 'default');
  await project.sql('CREATE TABLE item (id int PRIMARY KEY, name text)');
  const webhook = {
    projectId: 'default',
    environment: 'master',
    table: 'item',
    events: ['INSERT'],
    url: origin,
    secret: 'bench',
  };
  await project.rest('POST', '/api/rest/_webhooks', webhook);
  await benchLatency('Idle', 50);
  await benchLatency('One after the other', 0);
  await benchRate();
  await benchFilter(webhook);
  await benchCrashes();
} finally {
  receiver.kill();
  await braid.dispose();
}
