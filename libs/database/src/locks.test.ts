import { createDatabase, eventually } from '@braid/testing';
import {
  isLocked,
  lockUntilCommit,
  openDatabase,
  openLockSession,
  transaction,
  tryLockUntilCommit,
} from './index.js';

let database, sessions;
beforeAll(async () => {
  const url = await createDatabase();
  // As processes that start together on an empty database.
  const databases = Array.from({ length: 6 }, () => openDatabase(url, { warn: () => undefined }));
  sessions = await Promise.all(databases.map(openLockSession));
  database = databases.pop();
  await Promise.all(databases.map(({ pool }) => pool.end()));
});
afterAll(async () => {
  await Promise.all(sessions.map((session) => session.close()));
  await database.pool.end();
});

test('of many who try at once, one gets an exclusive lock and all get a shared one', async () => {
  for (let round = 0; round < 20; round++) {
    const got = await Promise.all(sessions.map((session) => session.acquire(`round ${round}`)));
    expect(got.filter(Boolean)).toHaveLength(1);
  }
  const shared = await Promise.all(sessions.map((session) => session.acquire('all', { mode: 'shared' })));
  expect(shared).not.toContain(false);
});

test('one who waits keeps later ones out, and leaves the line on giving up', async () => {
  const [writer, late] = sessions;
  const reader = await openLockSession(database);
  await reader.acquire('line', { mode: 'shared' });
  expect(await writer.acquire('line', { waitMs: 20 })).toBe(false);
  async function canShare() {
    const session = await openLockSession(database);
    return session.acquire('line', { mode: 'shared' }).finally(() => session.close());
  }
  expect(await canShare()).toBe(true);

  const waiting = writer.acquire('line', { waitMs: 0 });
  await eventually(async () => expect(await canShare()).toBe(false));
  await reader.close();
  expect(await waiting).toBe(true);
  expect(await late.acquire('line')).toBe(false);
});

test('a lock ends with its connection', async () => {
  const holder = await openLockSession(database);
  await holder.acquire('mortal');
  expect(await isLocked(database, 'mortal')).toBe(true);
  const { rows } = await database.pool.query(
    'SELECT pid FROM braid.session_locks ORDER BY place DESC LIMIT 1',
  );
  await database.pool.query('SELECT pg_terminate_backend($1, 5000)', [rows[0].pid]);
  expect(await isLocked(database, 'mortal')).toBe(false);
  expect(await sessions[0].acquire('mortal')).toBe(true);
});

test("a transaction's lock is held until it ends", async () => {
  const tryIt = () => transaction(database.pool, (client) => tryLockUntilCommit(client, 'brief'));
  expect(await tryIt()).toBe(true);
  await transaction(database.pool, async (client) => {
    await lockUntilCommit(client, 'brief');
    expect(await tryIt()).toBe(false);
  });
  expect(await tryIt()).toBe(true);
});
