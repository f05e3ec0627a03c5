import { eventually, newProject, startReceiver } from '@braid/testing';
import { splitRecord } from '../deliveries/split-record.js';

let project, receiver;
beforeEach(async () => ([project, receiver] = await Promise.all([newProject(), startReceiver()])));
afterEach(() => receiver.close());

const subscribe = (path, table, fields) =>
  project.rest('POST', '/api/rest/_webhooks', {
    projectId: project.projectId,
    environment: 'master',
    table,
    events: ['INSERT', 'UPDATE', 'DELETE'],
    url: `${receiver.url}/${path}`,
    secret: 'secret',
    ...fields,
  });
const bodiesAt = (path) =>
  receiver.received
    .filter(({ url }) => url.endsWith(`/${path}`))
    .map(({ body }) => JSON.parse(body))
    .sort((a, b) => a.sequence - b.sequence);
const idsAt = (path) => bodiesAt(path).map(({ record }) => record.id);

test("a filter means what PostgreSQL means by it, and one that it can't run is refused", async () => {
  await project.sql(`CREATE TYPE level AS ENUM ('low', 'mid', 'high');
    CREATE DOMAIN document AS jsonb;
    CREATE TABLE task (id int, tags text[], level level, email citext, due timestamp, extra document)`);
  const cases = [
    [{ tags: { $in: ['x'] } }, [1]],
    [{ tags: { $nin: ['x'] } }, [2]],
    [{ level: { $gt: 'low' } }, [1]],
    [{ email: 'ADA@example.com' }, [1]],
    [{ due: '2024-03-01' }, [1]],
    [{ extra: { $exists: true } }, [1]],
    [{ id: { $gt: 1.5 } }, [2]],
    [{ email: '$user.email' }, [2]],
    [{}, [1, 2]],
  ];
  for (const [index, [filter]] of cases.entries()) await subscribe(index, 'task', { filter });
  await project.sql(`INSERT INTO task VALUES
    (1, '{x,y}', 'high', 'ada@example.com', '2024-03-01 00:00', 'null'), (2, '{z}', 'low', '$user.email', now(), NULL)`);
  await eventually(() => expect(cases.map(([filter], index) => [filter, idsAt(index)])).toEqual(cases));

  const { status, body } = await subscribe('none', 'task', { filter: { level: 'urgent' } });
  expect([status, JSON.stringify(body)]).toEqual([
    422,
    expect.stringContaining('invalid input value for enum'),
  ]);
});

test('a change that can no longer be tested is in the history with the reason, and the others arrive', async () => {
  await project.sql('CREATE TABLE task (id int, size text, gone int)');
  const { headers } = await subscribe('hook', 'task', { filter: { size: { $gt: '5' }, gone: null } });
  await project.sql('ALTER TABLE task DROP gone');
  await project.sql(`INSERT INTO task VALUES (1, 'large'), (2, '7'), (3, '2');
    ALTER TABLE task ALTER size TYPE int USING 0`);
  await eventually(async () =>
    expect((await project.rest('GET', headers.location)).body.data.deliveries).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ status: 'succeeded' }),
        expect.objectContaining({ status: 'failed', error: expect.stringMatching(/^Not sent.*"large"/) }),
      ]),
    ),
  );
  expect(idsAt('hook')).toEqual([2]);
});

test("the rows of a table that inherits are its ancestors' too, with their columns alone", async () => {
  await project.sql(`CREATE TABLE place (id int PRIMARY KEY, size int);
    CREATE TABLE city (mayor text) INHERITS (place)`);
  const { headers } = await subscribe('place', 'place', { filter: { size: { $gt: 1 } } });
  await subscribe('city', 'city');
  await project.sql(`INSERT INTO city VALUES (1, 5, 'Ada'), (2, 0, 'Bob');
    CREATE TABLE capital () INHERITS (city); INSERT INTO capital VALUES (3, 9, 'Cy');
    UPDATE city SET size = 6, mayor = 'Di' WHERE id = 1; DELETE FROM place WHERE id = 3;
    ALTER TABLE capital NO INHERIT city; INSERT INTO capital VALUES (4, 9); INSERT INTO place VALUES (5, 2)`);
  await eventually(() =>
    expect([idsAt('place'), idsAt('city')]).toEqual([
      [1, 3, 1, 3, 5],
      [1, 2, 3, 1, 3],
    ]),
  );
  const { table, record, changed_fields: changed } = bodiesAt('place')[2];
  expect([table, record, changed]).toEqual(['place', { id: 1, size: 6 }, ['size']]);

  await project.rest('DELETE', headers.location);
  await eventually(async () =>
    expect(await project.sql(`SELECT tgname FROM pg_trigger WHERE tgrelid = 'city'::regclass`)).toHaveLength(
      1,
    ),
  );
});

test('a partition and its parent can each have a webhook', async () => {
  await project.sql(`CREATE TABLE sale (id int, twice int GENERATED ALWAYS AS (id * 2) STORED) PARTITION BY RANGE (id);
    CREATE TABLE early PARTITION OF sale FOR VALUES FROM (0) TO (10); CREATE TABLE late PARTITION OF sale DEFAULT`);
  await subscribe('early', 'early', { filter: { id: { $gt: 1 } } });
  await subscribe('sale', 'sale', { filter: { twice: { $gt: 0 } } });
  await project.sql('INSERT INTO sale VALUES (1), (2), (30)');
  await eventually(() => expect([idsAt('early'), idsAt('sale')]).toEqual([[2], [1, 2, 30]]));
});

test('a record is split into its columns as they were written', () => {
  const fields = [
    ['a"}', '"x\\",\\\\"'],
    ['__proto__', '{"k": [1, {"k": 2}], "k": 1e400}'],
    ['n', '0.10'],
  ];
  const record = `{${fields.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join()}}`;
  expect([...splitRecord(record)]).toEqual(fields);
  expect(splitRecord('{}').size).toBe(0);
});
