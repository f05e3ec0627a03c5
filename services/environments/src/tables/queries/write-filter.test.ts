import { newProject } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE TABLE list (id int PRIMARY KEY);
    CREATE TABLE todo (id int PRIMARY KEY, org int, list_id int REFERENCES list, mode text, done boolean DEFAULT false);
    CREATE TABLE tag (todo_id int REFERENCES todo ON DELETE CASCADE, name text);
    INSERT INTO list VALUES (1);
    INSERT INTO todo SELECT n, 7, 1, 'draft' FROM generate_series(1, 3) n;
    INSERT INTO tag SELECT id, 'old' FROM todo`);
});
afterEach(async () =>
  expect(await project.sql('SELECT count(*)::int FROM todo WHERE org = 7 AND NOT done')).toEqual([
    { count: 3 },
  ]),
);

const writes = (filter) => [
  `deleteTodoRows(filter: ${filter}) { count }`,
  `updateTodoRows(filter: ${filter}, set: { done: true }) { count }`,
];

test.each([
  ['$id: Int', 'id: { eq: $id }'],
  ['$id: Int', 'id: { gte: 1, lte: $id }'],
  ['$id: IntComparison', 'id: $id'],
  ['$id: Int', 'tagRows: { none: { name: { eq: "new" }, todoId: { eq: $id } } }'],
  ['$id: [TodoRowFilter!]', 'or: $id'],
])('a write without its variable (%s) in { %s } is refused', async (variable, condition) => {
  for (const path of ['direct', 'planned'])
    for (const write of writes(`{ org: { eq: 7 }, ${condition} }`))
      await expect(
        project.graphql(`mutation (${variable}) { ${write} }`, {}, { 'x-braid-path': path }),
      ).rejects.toMatchObject({
        code: 'VALIDATION_FAILED',
        message: expect.stringContaining('$id was not sent'),
      });
});

test.each([
  [{ id: {} }],
  [{ id: null }],
  [{ and: [] }],
  [{ and: [{}] }],
  [{ or: [{ id: { eq: 1 } }, { org: { eq: 7 }, id: {} }] }],
  [{ not: { or: [] } }],
  [{ id: { nin: [] } }],
  [{ not: { id: { in: [] } } }],
  [{ mode: { startsWith: '' } }],
  [{ list: {} }],
  [{ list: { id: {} } }],
  [{ tagRows: {} }],
  [{ tagRows: { some: {} } }],
  [{ tagRows: { every: {} } }],
  [{ tagRows: { some: { name: {} } } }],
])('a write whose filter holds %j is refused, and a read is not', async (condition) => {
  const filter = { org: { eq: 7 }, ...condition };
  for (const write of writes('$filter'))
    await expect(
      project.graphql(`mutation ($filter: TodoRowFilter!) { ${write} }`, { filter }),
    ).rejects.toThrow('is empty');
  expect((await project.rest('DELETE', '/api/rest/todo/_bulk', { filter })).status).toBe(422);
  await project.graphql('query ($filter: TodoRowFilter) { todoRows(filter: $filter) { count } }', { filter });
});

test.each([
  ['DELETE', '_bulk?org=equals.7&limit=1', undefined, 400],
  ['DELETE', '_bulk?org=equals.7&mode=equals.final', undefined, 400],
  ['DELETE', '_bulk?org=equals.7', { filter: {} }, 422],
  ['DELETE', '_bulk?ids=9', { ids: [1] }, 200],
  ['DELETE', '1?org=equals.8', undefined, 404],
  ['PATCH', '1?org=equals.8&cachebuster=5', { done: true }, 404],
])('%s %s passes over no condition', async (method, path, body, status) => {
  expect((await project.rest(method, `/api/rest/todo/${path}`, body)).status).toBe(status);
});

test('rows with no related row can be deleted', async () => {
  await project.sql('INSERT INTO todo (id) VALUES (8), (9)');
  const remove = 'mutation { deleteTodoRows(filter: { id: { ne: 9 }, tagRows: { none: {} } }) { count } }';
  expect(await project.graphql(remove)).toEqual({ deleteTodoRows: { count: 1 } });
  const { body } = await project.rest('DELETE', '/api/rest/todo/_bulk', {
    filter: { tagRows: { none: {} } },
  });
  expect(body).toEqual({ data: { count: 1 } });
});
