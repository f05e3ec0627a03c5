import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { migrate, openDatabase } from '@braid/database';
import { createDatabase, eventually } from '@braid/testing';
import { pino } from 'pino';
import { eventMigrations, listParkedEvents, openBus, publish, replayParkedEvent } from './index.js';

const type = 'integrations.webhook-deleted.v1';
const numbers = (count) => Array.from({ length: count }, (_, index) => String(index));

/** What every bus promises. Without brokers it runs on PostgreSQL. */
export function describeBusContract(kafkaBrokers) {
  let database, bus;

  beforeAll(async () => {
    database = openDatabase(await createDatabase(), pino({ level: 'silent' }));
    await migrate(database, 'events', eventMigrations);
    bus = await openBus(database, { kafkaBrokers, retryDelaysMs: [50, 50] });
  });
  afterAll(async () => {
    await bus.close();
    await database.pool.end();
  });

  const send = (subject, webhookId, client = database.pool) =>
    publish(
      { $executeRawUnsafe: (sql, ...values) => client.query(sql, values) },
      { type, subject, data: { webhookId } },
    );

  /** Subscribes a group to the subjects that begin with its name, and returns what it has handled. */
  async function collect(group, check = () => undefined, member = bus, handled = []) {
    await member.subscribe({
      group,
      types: [type],
      async handle(events) {
        const own = events.filter(({ subject }) => subject.startsWith(group));
        own.forEach(check);
        handled.push(...own);
      },
    });
    return handled;
  }
  const valuesOf = (events, subject) => [
    ...new Set(events.filter((event) => event.subject === subject).map(({ data }) => data.webhookId)),
  ];

  test('an event has CloudEvents attributes, and reaches each group and each listener', async () => {
    const heard = [];
    await bus.listen([type], (event) => heard.push(event));
    const [first, second] = [await collect('fan'), await collect('fan-out')];
    await send('fan-out', 'x');

    const expected = {
      specversion: '1.0',
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      source: '/braid/integrations',
      type,
      subject: 'fan-out',
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      datacontenttype: 'application/json',
      data: { webhookId: 'x' },
    };
    await eventually(() => expect([first, second, heard]).toEqual([[expected], [expected], [expected]]));
  });

  test('events keep their order per key, with two relays and two consumers', async () => {
    const other = await openBus(database, { kafkaBrokers });
    const handled = await collect('order');
    await collect('order', undefined, other, handled);
    const subjects = numbers(5).map((key) => `order-${key}`);
    await Promise.all(
      subjects.map(async (subject) => {
        for (const number of numbers(150)) await send(subject, number);
      }),
    );

    await eventually(() =>
      expect(subjects.map((subject) => valuesOf(handled, subject))).toEqual(subjects.map(() => numbers(150))),
    );
    await other.close();
  });

  test('a late commit is not skipped, and a rollback is never delivered', async () => {
    const handled = await collect('late');
    const [slow, undone] = [await database.pool.connect(), await database.pool.connect()];
    for (const client of [slow, undone]) await client.query('BEGIN');
    await send('late', 'began first', slow);
    await send('late', 'rolled back', undone);
    await send('late', 'committed first');
    await eventually(() => expect(valuesOf(handled, 'late')).toEqual(['committed first']));

    await undone.query('ROLLBACK');
    await slow.query('COMMIT');
    for (const client of [slow, undone]) client.release();
    await eventually(() => expect(valuesOf(handled, 'late')).toEqual(['committed first', 'began first']));
  });

  test('an event comes again after its consumer is killed', async () => {
    const script = fileURLToPath(new URL('dying-consumer.fixture.ts', import.meta.url));
    const options = JSON.stringify({ url: database.url, kafkaBrokers, group: 'dying', subject: 'dying' });
    const child = spawn(process.execPath, ['--import', 'tsx', script, options], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    await send('dying', 'in flight');
    await once(child.stdout, 'data');
    child.kill('SIGKILL');

    const handled = await collect('dying');
    await eventually(() => expect(valuesOf(handled, 'dying')).toEqual(['in flight']));
  });

  test('a group is behind while it handles old events, and dead once no member reads', async () => {
    const other = await openBus(database, { kafkaBrokers, reportMs: 400 });
    const stateOf = async () => (await bus.health()).watched;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await other.subscribe({
      group: 'watched',
      types: [type],
      handle: async (events) => events.some(({ subject }) => subject === 'watched') && released,
    });
    await eventually(async () => expect(await stateOf()).toBe('ok'));
    await database.pool.query(
      `INSERT INTO events.outbox (type, subject, data, time) VALUES ($1, 'watched', '{}', now() - interval '2 minutes')`,
      [type],
    );
    await eventually(async () => expect(await stateOf()).toBe('behind'));
    release();
    await eventually(async () => expect(await stateOf()).toBe('ok'));
    await other.close();
    await eventually(async () => expect(await stateOf()).toBe('dead'));
  });

  test('a retried event still comes before the later ones of its key', async () => {
    let failures = 0;
    const handled = await collect('flaky', ({ data }) => {
      if (data.webhookId === '1' && ++failures <= 2) throw new Error('not yet');
    });
    for (const number of numbers(4)) await send('flaky', number);
    await eventually(() => expect(valuesOf(handled, 'flaky')).toEqual(numbers(4)));
  });

  test('a failing event is parked without stalling the rest, and can be replayed', async () => {
    let broken = true;
    const handled = await collect('parked', ({ data }) => {
      if (broken && data.webhookId === 'poison') throw new Error('cannot digest');
    });
    await send('parked-a', 'poison');
    await send('parked-a', 'behind it');
    await send('parked-b', 'beside it');
    await eventually(() => expect(valuesOf(handled, 'parked-a')).toEqual(['behind it']));
    expect(valuesOf(handled, 'parked-b')).toEqual(['beside it']);

    const parked = await listParkedEvents(database, 10);
    expect(parked).toMatchObject([
      { group: 'parked', subject: 'parked-a', attempts: 3, lastError: 'Error: cannot digest' },
    ]);
    broken = false;
    expect(await replayParkedEvent(database, parked[0].id)).toBe(true);
    await eventually(() => expect(valuesOf(handled, 'parked-a')).toEqual(['behind it', 'poison']));
    expect(await listParkedEvents(database, 10)).toEqual([]);
    expect(await replayParkedEvent(database, parked[0].id)).toBe(false);
  });

  test('a 5 MB event, and a burst of 200 KB ones, arrive whole and in their place', async () => {
    const handled = await collect('large');
    const values = [
      'before',
      'é'.repeat(2.5 * 1024 * 1024),
      ...numbers(8).map((digit) => digit.repeat(200_000)),
      'after',
    ];
    const client = await database.pool.connect();
    await client.query('BEGIN');
    for (const value of values) await send('large', value, client);
    await client.query('COMMIT');
    client.release();

    await eventually(() => expect(valuesOf(handled, 'large').length).toBe(values.length));
    expect(valuesOf(handled, 'large').every((value, index) => value === values[index])).toBe(true);
  });
}
