import { newEndUser, newProject, projectOf } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE TYPE mood AS ENUM ('calm', 'wild'); CREATE DOMAIN feeling AS mood;
    CREATE TABLE note (id serial PRIMARY KEY, title varchar(5) NOT NULL DEFAULT 'none', body text, owner uuid, kind text NOT NULL, CHECK (kind <> 'x'));
    CREATE TABLE seeded (id serial PRIMARY KEY, body text); INSERT INTO seeded VALUES (1, 'seed');
    CREATE TABLE place (org int DEFAULT 1, name citext, feeling feeling, tags text[], data jsonb, UNIQUE (org, name) INCLUDE (tags), UNIQUE (feeling));
    CREATE TABLE login (email text, folded text GENERATED ALWAYS AS (lower(email)) STORED UNIQUE, visits int)`);
});

async function upsert(table, rows, { on, fields = 'count', api = project } = {}) {
  const query = `mutation ($rows: [${table}RowValues!]!, $on: [String!]) { done: upsert${table}Rows(rows: $rows, on: $on) { ${fields} } }`;
  return (await api.graphql(query, { rows, on })).done;
}

test('a row without its key is an insert, whatever the default would hit', async () => {
  await expect(upsert('Seeded', [{ body: 'new' }])).rejects.toMatchObject({ code: 'UNIQUE_CONSTRAINT' });
  await upsert('Seeded', [{ body: 'new' }]);
  expect(await project.sql('SELECT * FROM seeded ORDER BY id')).toEqual([
    { id: 1, body: 'seed' },
    { id: 2, body: 'new' },
  ]);
  const on = ['name', 'org'];
  await upsert('Place', [{ name: 'Oslo', tags: ['a'] }], { on });
  await expect(upsert('Place', [{ name: 'Oslo', tags: ['b'] }], { on })).rejects.toMatchObject({
    code: 'UNIQUE_CONSTRAINT',
  });
});

test('an existing row needs only what changes, and rows come back in their order', async () => {
  await project.sql(
    "INSERT INTO note VALUES (11, 'one', 'old', NULL, 'memo'), (13, 'three', 'old', NULL, 'memo')",
  );
  const fields = 'count items { id title body kind }';
  expect(await upsert('Note', [{ id: 11, body: 'edited' }], { fields })).toEqual({
    count: 1,
    items: [{ id: 11, title: 'one', body: 'edited', kind: 'memo' }],
  });
  const { items } = await upsert(
    'Note',
    [13, 12, 11].map((id) => ({ id, kind: 'list' })),
    { fields },
  );
  expect(items.map(({ id, title }) => [id, title])).toEqual([
    [13, 'three'],
    [12, 'none'],
    [11, 'one'],
  ]);

  await expect(upsert('Note', [{ id: 99, body: 'new' }])).rejects.toMatchObject({
    code: 'NOT_NULL_CONSTRAINT',
    column: 'kind',
  });
  await expect(upsert('Note', [{ id: 11, title: 'too long' }])).rejects.toMatchObject({ column: 'title' });
  await expect(
    upsert('Note', [
      { id: 11, body: 'a' },
      { id: 11, body: 'b' },
    ]),
  ).rejects.toThrow('the same key');
});

test("a key is compared as its column's type, and may be computed", async () => {
  await upsert('Place', [{ org: 2, name: 'Rome', feeling: 'calm' }], { on: ['org', 'name'] });
  await upsert('Place', [{ org: 2, name: 'ROME', tags: ['x'] }], { on: ['org', 'name'] });
  await upsert('Place', [{ feeling: 'calm', data: [1] }], { on: ['feeling'] });
  expect(await project.sql('SELECT name, tags, data FROM place WHERE org = 2')).toEqual([
    { name: 'Rome', tags: ['x'], data: [1] },
  ]);

  for (const row of [
    { email: 'Ada', visits: 1 },
    { email: 'ADA', visits: 2 },
  ])
    await upsert('Login', [row], { on: ['folded'] });
  expect(await project.sql('SELECT email, visits FROM login')).toEqual([{ email: 'ADA', visits: 2 }]);
});

test("an end user's upsert reaches only their own rows", async () => {
  const ada = await newEndUser(project);
  await project.policy('note', 'authenticated', ['INSERT', 'UPDATE'], { filter: { owner: '$user.id' } });
  await project.sql(
    `INSERT INTO note VALUES (21, 'mine', 'old', '${ada.id}', 'memo'), (22, 'other', 'old', gen_random_uuid(), 'memo')`,
  );
  const api = projectOf(project.url, project.projectId, ada.token);
  expect(await upsert('Note', [{ id: 21, body: 'new' }], { api })).toEqual({ count: 1 });
  for (const row of [
    { id: 22, owner: ada.id, kind: 'memo' },
    { id: 21, owner: crypto.randomUUID() },
  ])
    await expect(upsert('Note', [row], { api })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(upsert('Note', [{ id: 22, body: 'new' }], { api })).rejects.toThrow();
  expect(await project.sql('SELECT body FROM note WHERE id = 22')).toEqual([{ body: 'old' }]);
});

test('null is a key where nulls are not distinct', async () => {
  await project.sql(
    `CREATE TABLE slot (k int UNIQUE NULLS NOT DISTINCT, v text, kept int NOT NULL); INSERT INTO slot VALUES (NULL, 'a', 1)`,
  );
  await upsert('Slot', [{ k: null, v: 'z' }], { on: ['k'] });
  expect(await project.sql('SELECT * FROM slot')).toEqual([{ k: null, v: 'z', kept: 1 }]);
});
