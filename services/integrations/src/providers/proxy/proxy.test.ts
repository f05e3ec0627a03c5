import { ADMIN_KEY, newMember, newProject, startReceiver } from '@braid/testing';

let project, api, elsewhere;
let answers = [];
const proxy = (body) => project.rest('POST', '/api/integrations/shop/request', body);

beforeAll(async () => {
  [project, elsewhere] = [await newProject(), await startReceiver()];
  api = await startReceiver(() => answers.shift() ?? 200);
  await project.rest('POST', '/api/integrations', {
    name: 'Shop',
    type: 'api-key',
    apiKeyHeader: 'X-Key',
    apiBaseUri: api.url,
  });
  await project.rest('POST', '/api/integrations/shop/connect', { apiKey: 'k3y' });
});
afterAll(() => [api, elsewhere].forEach((each) => each.close()));
beforeEach(() => (api.received.length = 0));

test("a request carries the connection's key, and none of the caller's credentials", async () => {
  await proxy({
    method: 'post',
    url: 'orders?n=1',
    headers: { 'X-Key': 'mine', Cookie: 'a=b', Accept: 'text/csv' },
    data: { size: 2 },
  });
  await project.rest('GET', '/api/integrations/shop/request/a%20b/c?q=x%26y');
  expect(api.received).toMatchObject([
    { url: '/hook/orders?n=1', body: '{"size":2}', headers: { 'x-key': 'k3y', accept: 'text/csv' } },
    { url: '/hook/a%20b/c?q=x%26y', headers: { 'x-key': 'k3y' } },
  ]);
  expect(
    api.received
      .flatMap(({ headers }) => Object.keys(headers))
      .filter((name) => /cookie|authorization|braid/.test(name)),
  ).toEqual([]);
});

test('a URL outside the base address is refused', async () => {
  const { origin } = new URL(api.url);
  for (const url of [
    elsewhere.url,
    elsewhere.url.slice(5),
    `${origin}/hooked`,
    '/../admin',
    'a/%2e%2e/%2E%2E/admin',
    '/..%2fadmin',
    '..\\admin',
  ]) {
    expect([url, (await proxy({ url })).status]).toEqual([url, 400]);
  }
  expect([api.received, elsewhere.received]).toEqual([[], []]);
});

test('the key does not cross a redirect that leaves the base address', async () => {
  answers = [
    [302, { location: '/hook/moved' }],
    [302, { location: elsewhere.url }],
  ];
  expect((await proxy({ url: '/file' })).status).toBe(200);
  expect([...api.received, ...elsewhere.received].map(({ headers }) => headers['x-key'])).toEqual([
    'k3y',
    'k3y',
    undefined,
  ]);
});

test('only what is safe to repeat is retried, and a long Retry-After is passed on', async () => {
  answers = [503, [429, { 'retry-after': '0' }]];
  expect([(await proxy({ url: '/' })).status, api.received.length]).toEqual([200, 3]);
  answers = [503];
  expect([(await proxy({ url: '/', method: 'POST' })).status, api.received.length]).toEqual([503, 4]);
  answers = [[429, { 'retry-after': '600', 'set-cookie': 'a=b' }]];
  const { status, headers } = await proxy({ url: '/' });
  expect([status, headers['retry-after'], headers['set-cookie'], api.received.length]).toEqual([
    429,
    '600',
    undefined,
    5,
  ]);
});

test('a body keeps the digits of its numbers, as JSON and as a form', async () => {
  const data = '{"ref":812345678901234567,"price":1.10}';
  for (const type of ['application/json', 'application/x-www-form-urlencoded'])
    await fetch(`${project.url}/api/integrations/shop/request`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${ADMIN_KEY}`,
        'x-project-id': project.projectId,
        'content-type': 'application/json',
      },
      body: `{"method":"POST","url":"/","headers":{"content-type":"${type}"},"data":${data}}`,
    });
  expect(api.received.map(({ body }) => body)).toEqual([data, 'ref=812345678901234567&price=1.10']);
});

test("a project leads to its integrations, and each to the caller's own connection", async () => {
  const walk = `{ project(projectId: "${project.projectId}") { integrations { items { slug project { slug } connection { status } } } } }`;
  const shop = { slug: 'shop', project: { slug: project.projectId } };
  const seen = async (caller) => (await caller.graphql(walk)).project.integrations.items;
  expect(await seen(project)).toEqual([{ ...shop, connection: { status: 'connected' } }]);
  expect(await seen(await newMember(project))).toEqual([{ ...shop, connection: null }]);
});
