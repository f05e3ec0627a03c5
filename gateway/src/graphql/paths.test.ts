import { ADMIN_KEY, apiOf, newProject } from '@braid/testing';

let project, stranger;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`CREATE TABLE tag (id int PRIMARY KEY, name text NOT NULL, secret text); INSERT INTO tag VALUES (1, 'a', 's'), (2, 'b', 's');
    CREATE TABLE post (id bigint PRIMARY KEY, tag_id int REFERENCES tag); INSERT INTO post VALUES (1, 1), (2, NULL)`);
  await project.policy('tag', 'anonymous', ['READ'], { filter: { id: 1 }, columns: ['id', 'name'] });
  stranger = apiOf(project.url, { 'x-project-id': project.projectId });
});

const pathOf = async (query) => (await project.rest('POST', '/graphql', { query })).headers['x-braid-path'];

test('an operation is planned only if it spans subgraphs', async () => {
  expect(await pathOf('{ tagRows { count } postRow(id: 1) { id } __typename }')).toBe('direct');
  expect(await pathOf('{ me { username } }')).toBe('direct');
  expect(await pathOf('{ me { username } tagRows { count } }')).toBe('planned');
  expect(
    await pathOf(`{ migrationHistory(projectId: "${project.projectId}") { appliedBy { username } } }`),
  ).toBe('planned');
});

test.each([
  [
    '{ __typename tagRows(orderBy: { name: DESC }) { __typename count items { n: name postRows { items { id } } } pageInfo { endCursor } } }',
  ],
  [
    'query ($id: BigInt!, $more: Boolean = false) { postRow(id: $id) { ...post tag @include(if: $more) { name } } } fragment post on PostRow { id }',
    { id: 1 },
  ],
  ['{ postRow(id: 2) { tag { name } } none: postRow(id: 3) { id } }'],
  ['{ tagRow(id: 1) { name } tagRows { items { secret } } }'],
  ['{ tagRow(id: 1) { name } postRow(id: "99999999999999999999") { id } }'],
  ['{ tagRows(first: 10001) { items { id } } }'],
  ['{ tagRows(after: "x") { count } }'],
  ['{ tagRows { items { nome } } }'],
  ['query ($id: Int!) { tagRow(id: $id) { id } }', { id: 'one' }],
  ['query ($id: Int!) { tagRow(id: $id) { id } }', {}],
  ['mutation { updateTagRows(filter: { id: { eq: 1 } }, set: { name: "a" }) { count items { name } } }'],
  ['mutation { insertTagRows(rows: [{ id: 1, name: "again" }]) { count } }'],
  ['mutation { deleteTagRows(filter: {}) { count } }'],
  ['{ me { __typename username } }'],
  ['{ projectEnvironments(projectId: "nowhere") { environments { name } } }'],
  [
    'mutation { executeSql(input: { projectId: "nowhere", environmentName: "master", sql: "SELECT" }) { rowCount } }',
  ],
])('both paths answer alike, for each caller: %s', async (...[query, variables]) => {
  for (const api of [project, stranger]) {
    const direct = await api.rest('POST', '/graphql', { query, variables });
    const planned = await api.rest('POST', '/graphql', { query, variables }, { 'x-braid-path': 'planned' });
    expect([direct.headers['x-braid-path'], planned.headers['x-braid-path']]).toEqual(['direct', 'planned']);
    expect([direct.status, direct.body]).toEqual([planned.status, planned.body]);
  }
});

test('without a policy for them, callers with no credential cannot tell what exists', async () => {
  const closed = await newProject();
  await closed.sql('CREATE TABLE hidden (id int)');
  const ask = async (query, headers) => {
    const { status, body } = await apiOf(project.url, { 'x-project-id': closed.projectId }).rest(
      'POST',
      '/graphql',
      { query },
      headers,
    );
    return { status, body };
  };
  const refused = await ask('{ hiddenRows { count } }');
  expect(refused).toMatchObject({
    status: 401,
    body: { errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] },
  });
  for (const query of [
    '{ hidenRows { count } }',
    '{ hiddenRows { items { di } } me { id } }',
    '{ __type(name: "HiddenRow") { name } }',
  ])
    expect(await ask(query)).toEqual(refused);
  expect(await ask('{ hiddenRows { count } }', { environment: 'nowhere' })).toEqual(refused);
});

test('only those who may introspect get suggestions', async () => {
  await expect(project.graphql('{ postsRows { count } }')).rejects.toThrow('Did you mean "postRows"');
  await expect(stranger.graphql('{ postsRows { count } }')).rejects.toThrow(/on type "Query"\.$/);
  await expect(stranger.graphql('{ __schema { types { name } } }')).rejects.toMatchObject({
    code: 'UNAUTHENTICATED',
  });
});

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join(' ');
const nested = (depth) => JSON.parse(`${'{"not":'.repeat(depth)}{}${'}'.repeat(depth)}`);

test.each([
  [
    'depth',
    `{ postRow(id: 1) { ${'tag { postRows(first: 1) { items { '.repeat(5)} id ${'} } }'.repeat(5)} } }`,
  ],
  ['depth', `${'{ a '.repeat(15_000)}${'}'.repeat(15_000)}`],
  ['depth', 'query ($f: TagRowFilter) { tagRows(filter: $f) { count } }', { f: nested(2000) }],
  ['aliases', `{ ${times(101, (n) => `a${n}: tagRows { count }`)} }`],
  ['repeats', `{ tagRow(id: 1) { ${times(2000, () => 'id')} } }`],
  ['fields', `{ ...f0 } ${times(40, (n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`)}`],
  ['tokens', `{ tagRows(filter: { id: { in: [${times(60_000, String)}] } }) { count } }`],
  ['cost', '{ tagRows(first: 10000) { items { postRows(first: 10000) { items { id } } } } }'],
  ['conditions', `{ tagRows(filter: { or: [${times(1001, (n) => `{ id: { eq: ${n} } }`)}] }) { count } }`],
  ['page', '{ tagRows(first: 10001) { items { id } } }'],
])('the limit on %s is named', async (...[limit, query, variables]) => {
  await expect(project.graphql(query, variables)).rejects.toMatchObject({
    code: 'COMPLEXITY_LIMIT',
    message: expect.stringContaining(limit),
  });
});

test('only members may send more than 1 MB, however it is framed', async () => {
  const body = JSON.stringify({
    query: '{ tagRows { count } }',
    variables: { padding: 'x'.repeat(1_100_000) },
  });
  const send = async (content, headers) => {
    const common = { 'content-type': 'application/json', 'x-project-id': project.projectId };
    return (
      await fetch(`${project.url}/graphql`, {
        method: 'POST',
        headers: { ...common, ...headers },
        body: content,
        duplex: 'half',
      })
    ).status;
  };
  expect(await send(body, { 'x-admin-api-key': ADMIN_KEY })).toBe(200);
  expect(await send(body)).toBe(413);
  expect(await send(new Blob([body]).stream())).toBe(413);
  expect(await send(new Blob([body.replace(/x{9,}/, '')]).stream())).toBe(200);
});
