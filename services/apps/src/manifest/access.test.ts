import { deployedApp, headersOf, newMember, newProject } from '@braid/testing';
import { Client } from 'undici';
import { startMock } from '../mock.fixture.js';

const MANIFEST = `
access:
  libraries: [admin:assets]
  integrations:
    - id: crm
      headers: { Authorization: Bearer $user.custom.token, X-Client: $tenant.slug/$tenant.plan }
      params: { user_id: $user.custom.externalId }
      paths: [/data/*/query, /data/*/objects/*]
  apis:
    - /api/users/me
    - POST /api/chats
`;

let project, ann, app, crm, client;
beforeAll(async () => {
  [project, crm] = await Promise.all([
    newProject(),
    startMock(() => [200, { ok: true }, { link: '</next?user_id=7>; rel=next' }]),
  ]);
  ann = await newMember(project);
  await project.rest('PUT', `/api/users/${ann.username}`, { custom: { token: 'ann-secret', externalId: 7 } });
  await project.rest('PATCH', '/api/app-settings', { variables: { plan: 'gold' } });
  await project.rest('POST', '/api/integrations', {
    name: 'CRM',
    slug: 'crm',
    authType: 'api-key',
    apiBaseUri: `${crm.url}/v1`,
  });
  for (const name of ['assets', 'private']) {
    await project.rest('POST', '/api/libraries', { name });
    await project.rest('PUT', `/api/libraries/${name}/contents/a/b.json`, name);
    await project.rest('PUT', `/api/libraries/${name}/shares/${ann.username}`, { accessLevel: 3 });
  }
  app = await deployedApp(project, { 'informer.yaml': MANIFEST, 'index.html': '' });
  await project.rest('PUT', `${app.path}/shares/${ann.username}`, { accessLevel: 1 });
  client = new Client(project.url);
});
afterAll(() => Promise.all([crm.close(), client.destroy()]));

/** `fetch` would resolve dot segments before they were sent. */
async function status(line, body) {
  const [method, path] = line.split(' ');
  const headers = { ...headersOf(ann), 'content-type': 'application/json' };
  const reply = await client.request({
    method,
    path: `${app.path}/view${path}`,
    headers,
    body: JSON.stringify(body),
  });
  await reply.body.dump();
  return reply.statusCode;
}

test('without an access section, every call is refused', async () => {
  const bare = await deployedApp(project, { 'informer.yaml': 'roles: []' });
  expect((await project.rest('GET', `${bare.path}/view/api/users/me`)).status).toBe(403);
});

test.each([
  ['GET /api/libraries/admin:assets/contents/a/b.json', 200],
  ['GET /api/libraries/assets/contents/a/b.json', 200],
  ['GET /api/users/me?x=1', 200],
  ['POST /api/chats', 201],
  ['GET /api/chats', 403],
  ['GET /api/users', 403],
  ['GET /api/libraries/assets/files', 403],
  ['PUT /api/libraries/assets/contents/a/b.json', 403],
  ['GET /api/libraries/private/contents/a/b.json', 403],
  ['GET /api/libraries/assets/contents/../../private/contents/a/b.json', 403],
  ['GET /api/libraries/assets/contents/%2e%2e/%2E%2E/private/contents/a/b.json', 403],
  ['GET /api/libraries/assets/contents/..%2f..%2fprivate%2fcontents%2fa%2fb.json', 403],
  ['GET /api/libraries/assets/contents/..%252fx', 403],
  ['GET /api/integrations/crm/request/data/1/query', 403],
])('%s gives %d', async (line, expected) => {
  expect(await status(line, line.startsWith('GET') ? undefined : { name: 'x' })).toBe(expected);
});

test('injected headers and params reach the provider, outrank those of the page, and never come back', async () => {
  const request = { url: '/data/v2/query?user_id=1&q=a', headers: { 'X-Client': 'forged' } };
  const reply = await ann.rest('POST', `${app.path}/view/api/integrations/crm/request`, request);
  expect(crm.received).toMatchObject([
    {
      url: '/v1/data/v2/query?user_id=7&q=a',
      headers: { authorization: 'Bearer ann-secret', 'x-client': `${project.projectId}/gold` },
    },
  ]);
  expect(reply.body).toEqual({ ok: true });
  expect(
    JSON.stringify([reply, await ann.rest('GET', `${app.path}/view`), await ann.rest('GET', app.path)]),
  ).not.toMatch(/ann-secret|user_id/);
});

test.each([
  ['/data/v2/objects/a/b', 200],
  ['/data/v2/admin', 403],
  ['/data/a/b/query', 403],
  ['/data/../query', 403],
  ['/data/v2/objects/../../../admin', 403],
  ['/data/v2/objects/.%2e/x', 403],
  ['/data/v2/objects/..\\..\\admin', 403],
  ['/data/v2/objects/.\t./x', 403],
  ['/data/x%2f..%2fadmin/query', 403],
])("the integration's path %j gives %d", async (url, expected) => {
  expect(await status('POST /api/integrations/crm/request', { url })).toBe(expected);
});

test('a row filter holds for hits, totals and aggregations, and a missing field matches only empty values', async () => {
  const data = [
    ['east', 1],
    ['east', 2],
    ['west', 40],
    ['', 500],
    [null, 6000],
  ].map(([region, total]) => ({ region, total }));
  await project.rest('POST', '/api/datasets', { id: 'orders', name: 'Orders', data });
  const manifestWith = (filter) => ({
    'informer.yaml': `access:\n  datasets:\n    - id: admin:orders\n      filter: ${filter}`,
  });
  const sales = await deployedApp(project, manifestWith('{ region: $user.custom.region }'));
  for (const path of [sales.path, '/api/datasets/orders'])
    await project.rest('PUT', `${path}/shares/${ann.username}`, { accessLevel: 2 });
  const api = `${sales.path}/view/api/datasets/admin:orders`;

  async function seenWith(custom, filter) {
    await project.rest('PUT', `/api/users/${ann.username}`, { custom });
    expect((await sales.deploy(filter && manifestWith(filter))).status).toBe(200);
    const sum = { sum: { field: 'total' } };
    const { body } = await ann.rest('POST', `${api}/_search`, { query: { match_all: {} }, aggs: { sum } });
    expect(body.hits.hits).toHaveLength(body.hits.total.value ?? body.hits.total);
    expect(body.hits.hits.reduce((all, { _source }) => all + _source.total, 0)).toBe(
      body.aggregations.sum.value ?? 0,
    );
    return body.aggregations.sum.value ?? 0;
  }
  expect(await seenWith({ region: 'east' })).toBe(3);
  expect(await seenWith({ region: ['east', 'west'] })).toBe(43);
  expect(await seenWith({ region: { $ne: 'nowhere' } })).toBe(6500);
  expect(await seenWith({})).toBe(6500);
  expect(await seenWith({}, '{ $not: { region: $user.custom.region } }')).toBe(6500);
  expect(await seenWith({}, '{ total: { $gte: $user.custom.least } }')).toBe(0);
  expect([
    (await ann.rest('GET', `${api}/fields`)).status,
    (await ann.rest('GET', `${api}/data`)).status,
  ]).toEqual([200, 403]);

  const wildcard = '{ region: east }\n  apis: [GET /api/datasets/*/data]';
  expect(await seenWith({}, wildcard)).toBe(3);
  await project.rest('POST', '/api/teams', { name: 'Finance' });
  await project.rest('PUT', '/api/datasets/orders/owner', { id: 'team:finance' });
  expect((await ann.rest('GET', `${api}/data`)).body.total).toBe(2);
  expect((await ann.rest('GET', `${sales.path}/view/api/datasets/team:finance:orders/data`)).status).toBe(
    403,
  );
});

test('a query and a datasource grant their one route, and neither writes', async () => {
  const { body: source } = await project.rest('POST', '/api/datasources', {
    name: 'main',
    type: 'environment',
    environment: 'master',
  });
  await project.rest('POST', '/api/queries', {
    name: 'one',
    datasourceId: source.id,
    language: 'sql',
    payload: { sql: 'SELECT 1 AS n' },
  });
  const { path } = await deployedApp(project, {
    'informer.yaml': 'access: { queries: [admin:one], datasources: [main] }',
  });
  const post = (route, body = {}) => project.rest('POST', `${path}/view/api/${route}`, body);
  expect((await post('queries/admin:one/_execute')).body.rows).toEqual([{ n: 1 }]);
  expect((await post('datasources/main/_query', { sql: 'SELECT 2 AS n' })).body.rows).toEqual([{ n: 2 }]);
  expect((await post('datasources/main/_query', { sql: 'CREATE TABLE t ()' })).status).toBe(400);
  for (const route of ['queries/admin:one/_run', 'datasources/main/_sql'])
    expect((await post(route)).status).toBe(403);
});
