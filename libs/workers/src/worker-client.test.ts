import { setTimeout as sleep } from 'node:timers/promises';
import { createWorkerClient } from './index.js';

// Braid's own workers are bundled. This one is compiled as it loads.
const loader = `import { createRequire } from 'node:module';
  const here = ${JSON.stringify(import.meta.url)};
  createRequire(here)('tsx/cjs/api').require('./worker.fixture.ts', here);`;

let client;
const open = (options) =>
  (client = createWorkerClient(new URL(`data:text/javascript,${encodeURIComponent(loader)}`), options));
afterEach(() => client.stop());

test('a request that ends the thread fails alone', async () => {
  open();
  const [a, b, thrown, exited, c] = await Promise.all(
    ['a', 'b', 'throw', 'exit', 'c'].map((each) => client.request(each).catch((error) => error.message)),
  );
  expect([a.request, b.request, thrown, exited, c.request]).toEqual([
    'a',
    'b',
    'It cannot be done.',
    'its thread ended',
    'c',
  ]);
  expect(b.threadId).toBe(a.threadId);
  expect(c.threadId).not.toBe(a.threadId);
});

test('stopping rejects every request that waits', async () => {
  open();
  const replies = ['hang', 'a'].map((each) => client.request(each).catch((error) => error.message));
  await client.stop(new Error('Too late.'));
  expect(await Promise.all(replies)).toEqual(['Too late.', 'Too late.']);
});

test('an idle thread ends, and the next request starts another', async () => {
  open({ idleMs: 1 });
  const first = await client.request('a');
  await sleep(20);
  expect((await client.request('b')).threadId).not.toBe(first.threadId);
});
