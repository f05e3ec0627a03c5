import { newMember, newProject } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE TYPE mood AS ENUM ('sad', 'happy'); CREATE TYPE stage AS ENUM ('in progress', 'done'); CREATE TYPE nothing AS ENUM ();
    CREATE TYPE pair AS (a int, b text); CREATE DOMAIN feeling AS mood;
    CREATE TABLE sample (id bigint PRIMARY KEY, exact numeric, day date, at timestamptz, local timestamp, mood mood, moods mood[], felt feeling,
      stage stage, tags text[], big bigint[], doc jsonb, raw json, docs jsonb[], flag bool, ratio float8, bytes bytea, spot point, pair pair, never nothing);
    CREATE TABLE "OrderItems" (id int PRIMARY KEY); INSERT INTO "OrderItems" VALUES (1);
    CREATE TABLE "Line Items" ("Line No" int PRIMARY KEY, "first name" text, first_name text, "and" int, "__typename" text, "1st" int, "say ""hi""" text);
    CREATE TABLE "заказы" ("№" int PRIMARY KEY, "名前" text, "größe" int);
    CREATE TABLE person (id int PRIMARY KEY, boss_id int REFERENCES person);
    CREATE TABLE letter (id int PRIMARY KEY, sender_id int REFERENCES person, recipient_id int REFERENCES person);
    CREATE TABLE seat (hall int, number int, PRIMARY KEY (hall, number));
    CREATE TABLE ticket (id int PRIMARY KEY, hall int, number int, FOREIGN KEY (hall, number) REFERENCES seat);
    CREATE TABLE empty (); CREATE TABLE counter (id int GENERATED ALWAYS AS IDENTITY); CREATE TABLE "?" ("!" bool);
    CREATE TABLE query (target int, changed int); CREATE TABLE date (id int); CREATE TABLE "User" (id json);
    CREATE TABLE wide (${Array.from({ length: 120 }, (_, n) => `c${n} int DEFAULT ${n}`)}); INSERT INTO wide DEFAULT VALUES;
    CREATE MATERIALIZED VIEW frozen AS SELECT 1 AS one`);
  await project.sql('CREATE TABLE order_items (id int PRIMARY KEY); INSERT INTO order_items VALUES (2)');
});

const sample = {
  id: '9223372036854775807',
  exact: '12345678901234567890.123456789012345678900',
  day: '2024-03-31',
  at: '2024-03-31T00:30:00.123456+00:00',
  local: '2024-03-31T02:30:00',
  mood: 'happy',
  moods: ['sad', 'happy'],
  felt: 'sad',
  stage: 'in progress',
  tags: ['a,b', '"q"', null, 'NULL', ''],
  big: ['9007199254740993'],
  doc: { a: [1, { b: null }], 'é"': 'x\n' },
  raw: [1, 'two'],
  docs: [{ a: 1 }, [2]],
  flag: false,
  ratio: 0.1 + 0.2,
  bytes: '\\x00ff',
  spot: '(1,2)',
  pair: '(1,x)',
};

test('every type comes back as it went in, and can be filtered by', async () => {
  const fields = Object.keys(sample).join(' ');
  const inserted = await project.graphql(
    `mutation ($row: SampleRowInput!) { insertSampleRows(rows: [$row]) { items { ${fields} } } }`,
    { row: sample },
  );
  expect(inserted.insertSampleRows.items).toEqual([sample]);
  const read = `{ sampleRow(id: 9223372036854775807) { ${fields} } }`;
  expect(await project.graphql(read)).toEqual({ sampleRow: sample });
  expect(await project.graphql(read, {}, { 'x-braid-path': 'planned' })).toEqual({ sampleRow: sample });

  const count = async (filter) =>
    (
      await project.graphql('query ($filter: SampleRowFilter) { sampleRows(filter: $filter) { count } }', {
        filter,
      })
    ).sampleRows.count;
  const { tags, ...comparable } = sample;
  for (const [field, eq] of Object.entries(comparable))
    expect([field, await count({ [field]: { eq } })]).toEqual([field, 1]);
  expect(
    await count({
      tags: { contains: ['a,b'], overlaps: ['z', '"q"'] },
      doc: { contains: { a: [1] }, hasKey: 'a' },
      mood: { in: ['happy'], gt: 'sad' },
    }),
  ).toBe(1);
  expect(
    await count({
      or: [{ tags: { contains: ['a'] } }, { doc: { hasKey: 'b' } }, { id: { eq: '9223372036854775806' } }],
    }),
  ).toBe(0);
  await expect(count({ id: { eq: 2 ** 60 } })).rejects.toThrow('Send it as a string');
  await expect(count({ exact: { eq: 0.1234567890123456 } })).rejects.toThrow('Send it as a string');
});

test('awkward names become fields, and all of them compose', async () => {
  const data = await project.graphql(`mutation {
    a: insertLineItemsRows(rows: [{ lineNo: 1, firstName: "a", firstName2: "b", and2: 2, typename: "c", _1st: 3, sayHi: "d" }]) { count }
    b: insertU437U430U43aU430U437U44bRows(rows: [{ no: 1, u540dU524d: "名", groUdfE: 2 }]) { items { u540dU524d } }
    c: insertQueryRows(rows: [{ target: 1, changed: 2 }]) { items { target changed } }
    d: insertDateRows(rows: [{ id: 1 }]) { items { id } } }`);
  expect(data).toMatchObject({
    b: { items: [{ u540dU524d: '名' }] },
    c: { items: [{ target: 1, changed: 2 }] },
    d: { items: [{ id: 1 }] },
  });
  expect(await project.sql('SELECT "first name", first_name FROM "Line Items"')).toEqual([
    { 'first name': 'a', first_name: 'b' },
  ]);
  const wide = Array.from({ length: 120 }, (_, n) => `c${n}`);
  expect(
    await project.graphql(
      `{ me { username } userRows { count } frozenRows { items { one } } _Rows { count } wideRows { items { ${wide} } } }`,
    ),
  ).toEqual({
    me: { username: 'admin' },
    userRows: { count: 0 },
    frozenRows: { items: [{ one: 1 }] },
    _Rows: { count: 0 },
    wideRows: { items: [Object.fromEntries(wide.map((name, n) => [name, n]))] },
  });
});

test('in a clash the older table keeps the name, in a branch too', async () => {
  await project.branch('copy');
  for (const environment of ['master', 'copy']) {
    expect(
      await project.graphql(
        '{ orderItemsRows { items { id } } orderItems2Rows { items { id } } }',
        {},
        { environment },
      ),
    ).toEqual({
      orderItemsRows: { items: [{ id: 1 }] },
      orderItems2Rows: { items: [{ id: 2 }] },
    });
  }
});

test('self-references, two keys to one table, and composite keys each have their relation', async () => {
  await project.sql(`INSERT INTO person VALUES (1, NULL), (2, 1); INSERT INTO letter VALUES (1, 1, 2);
    INSERT INTO seat VALUES (1, 1), (1, 2); INSERT INTO ticket VALUES (1, 1, 2)`);
  expect(
    await project.graphql(`{
      personRow(id: 2) { boss { personRows { items { id } } } letterRows { count } letterRowsByRecipientId { items { sender { id } recipient { id } } } }
      ticketRow(id: 1) { seat { number ticketRows { count } } } }`),
  ).toEqual({
    personRow: {
      boss: { personRows: { items: [{ id: 2 }] } },
      letterRows: { count: 0 },
      letterRowsByRecipientId: { items: [{ sender: { id: 1 }, recipient: { id: 2 } }] },
    },
    ticketRow: { seat: { number: 2, ticketRows: { count: 1 } } },
  });
});

test("names that JavaScript's objects have are fields like any other", async () => {
  await project.sql(`CREATE TABLE constructor (id int PRIMARY KEY);
    CREATE TABLE car (id int PRIMARY KEY, constructor_id int REFERENCES constructor, to_string text, "__proto__" text)`);
  const insert =
    'mutation ($rows: [CarRowInput!]!) { insertCarRows(rows: $rows) { items { toString constructor { id } } } }';
  expect(
    await project.graphql(insert, { rows: [{ id: 1 }, { id: 2, toString: 'x', constructor: { id: 7 } }] }),
  ).toEqual({
    insertCarRows: {
      items: [
        { toString: null, constructor: null },
        { toString: 'x', constructor: { id: 7 } },
      ],
    },
  });
  const read = 'query ($filter: CarRowFilter) { carRows(filter: $filter) { count } }';
  for (const path of ['direct', 'planned'])
    expect(await project.graphql(read, { filter: { id: { eq: 1 } } }, { 'x-braid-path': path })).toEqual({
      carRows: { count: 1 },
    });
  expect((await project.rest('POST', '/api/rest/car', { id: 3 })).status).toBe(201);
});

test('environmentTables gives both names of each table and column, to those with a grant', async () => {
  const query = `{ environmentTables(projectId: "${project.projectId}", environmentName: "master") {
    name field isView primaryKey columns { name field type } foreignKeys { columns table references } } }`;
  const tables = (await project.graphql(query)).environmentTables;
  const named = (name) => tables.find((table) => table.name === name);
  expect(named('order_items')).toMatchObject({ field: 'orderItems2', isView: false, primaryKey: ['id'] });
  expect(named('Line Items').columns[0]).toEqual({ name: 'Line No', field: 'lineNo', type: 'Int' });
  expect(named('ticket').foreignKeys).toEqual([
    { columns: ['hall', 'number'], table: 'seat', references: ['hall', 'number'] },
  ]);
  expect([named('seat').foreignKeys, named('frozen').isView]).toEqual([[], true]);
  await expect((await newMember(project)).graphql(query)).rejects.toMatchObject({ code: 'FORBIDDEN' });
});
