import { apiOf, deployedApp, eventually, newApp, newEndUser, newMember, newProject } from '@braid/testing';
import { startMock } from '../../mock.fixture.js';

const ORDERS = [
  { region: 'east', total: 1 },
  { region: 'east', total: 2 },
  { region: 'west', total: 40 },
  { region: '', total: 500 },
];
const SERVER = `export const GET = async ({ fetch }) =>
  (await fetch('/api/datasets/orders/_search', { method: 'POST', body: {} })).body.hits.hits.map((hit) => hit._source.total);`;

let project, viewer, customer, crm;
beforeAll(async () => {
  [project, crm] = await Promise.all([newProject(), startMock(() => [200, { ok: true }])]);
  [viewer, customer] = await Promise.all([newMember(project), newEndUser(project)]);
  await project.rest('PUT', `/api/users/${viewer.username}`, { custom: { region: 'east' } });
});
afterAll(() => crm.close());

const statusOf = async (api, ...request) => (await api.rest(...request)).status;
const newOrders = async (api, id) =>
  (await api.rest('POST', '/api/datasets', { id, name: id, data: ORDERS })).body;
const listing = (id) => ({
  'informer.yaml': `access:\n  datasets:\n    - { id: "${id}", filter: { region: $user.custom.region } }`,
});
const accessOf = async (app) => (await project.rest('GET', `${app.path}/access`)).body.access;

async function openToViewers(app) {
  await project.rest('PUT', `${app.path}/shares/${viewer.username}`, { accessLevel: 1 });
  await project.rest('PUT', `${app.path}/audiences`, [{ environment: 'master' }]);
  return app;
}

async function totals(api, app, id) {
  const { status, body } = await api.rest('POST', `${app.path}/view/api/datasets/${id}/_search`, {});
  return body.hits?.hits.map(({ _source }) => _source.total) ?? status;
}

test('an entry lends exactly its routes, under its filter, to members, end users and server code', async () => {
  const { id } = await newOrders(project, 'orders');
  const { body: source } = await project.rest('POST', '/api/datasources', {
    name: 'main',
    type: 'environment',
  });
  await project.rest('POST', '/api/queries', {
    name: 'one',
    datasourceId: source.id,
    payload: { sql: 'SELECT 1 AS n' },
  });
  await project.rest('POST', '/api/libraries', { name: 'assets' });
  await project.rest('PUT', '/api/libraries/assets/contents/a.txt', 'logo');
  const app = await openToViewers(await newApp(project));
  const { body } = await app.deploy({
    'server/totals.js': SERVER,
    'informer.yaml': `${listing('orders')['informer.yaml']}
  queries: [one]
  datasources: [main]
  libraries: [assets]
  apis: [/api/datasets/*/data, /api/datasets/*/export, POST /api/queries/*/_run, /api/libraries/*/files]`,
  });
  expect(body.warnings).toEqual([]);

  expect([await totals(viewer, app, 'orders'), await totals(customer, app, 'orders')]).toEqual([
    [1, 2],
    [500],
  ]);
  expect((await viewer.rest('GET', `${app.path}/view/api/_server/totals`)).body).toEqual([1, 2]);
  for (const api of [viewer, customer]) {
    const call = async (method, path, sent) =>
      (await api.rest(method, `${app.path}/view/api/${path}`, sent)).body;
    expect((await call('POST', 'queries/one/_execute', {})).rows).toEqual([{ n: 1 }]);
    expect((await call('POST', 'datasources/main/_query', { sql: 'SELECT 2 AS n' })).rows).toEqual([
      { n: 2 },
    ]);
    expect(await call('GET', 'libraries/assets/contents/a.txt')).toContain('logo');
    const fields = (await call('GET', 'datasets/orders/fields?sample=true'))._embedded['inf:field'];
    expect(fields.find(({ name }) => name === 'total').sample).toEqual(api === viewer ? [1, 2] : [500]);
  }

  for (const [method, path] of [
    ['GET', `datasets/${id}/data`],
    ['GET', `datasets/${id}/export`],
    ['POST', 'queries/one/_run'],
    ['GET', 'libraries/assets/files'],
  ]) {
    const through = `${app.path}/view/api/${path}`;
    const asked = [
      statusOf(viewer, method, through),
      statusOf(viewer, method, `/api/${path}`),
      statusOf(customer, method, through),
    ];
    expect([path, ...(await Promise.all(asked))]).toEqual([path, 404, 404, 403]);
  }
  expect(await statusOf(viewer, 'POST', `/api/datasets/${id}/_search`, {})).toBe(404);
  expect(await statusOf(viewer, 'GET', `${app.path}/access`)).toBe(403);
});

test('a deployer who could not share it is told that viewers need their own right', async () => {
  const dev = await newMember(project);
  const { id } = await newOrders(project, 'borrowed');
  const share = ({ username }, accessLevel) =>
    project.rest('PUT', `/api/datasets/${id}/shares/${username}`, { accessLevel });
  await share(dev, 3);
  const app = await openToViewers(await newApp(dev));
  expect((await app.deploy(listing('borrowed'))).body.warnings).toEqual([
    `informer.yaml line 3: "borrowed": Viewers need their own right to it, because ${dev.username} may not share it.`,
  ]);
  await share(dev, 5);
  expect([await totals(viewer, app, id), await totals(customer, app, id)]).toEqual([404, 403]);

  expect((await app.deploy()).body.warnings).toEqual([]);
  expect(await totals(viewer, app, id)).toEqual([1, 2]);
  expect(await project.graphql(`{ app(id: "${app.id}") { access { kind name lentBy reason } } }`)).toEqual({
    app: { access: [{ kind: 'datasets', name: 'borrowed', lentBy: dev.username, reason: null }] },
  });

  await share(dev, 3);
  expect([await totals(viewer, app, id), await totals(customer, app, id)]).toEqual([404, 404]);
  expect(await accessOf(app)).toMatchObject([
    { lentBy: null, reason: expect.stringContaining('may not share') },
  ]);
  await share(viewer, 1);
  expect(await totals(viewer, app, id)).toEqual([1, 2]);
});

test('a loan follows the thing and not its name, and ends when its lender loses the app or leaves', async () => {
  const [dev, editor] = await Promise.all([newMember(project), newMember(project)]);
  const first = await newOrders(dev, 'stock');
  const app = await openToViewers(await deployedApp(dev, listing(first.naturalId)));
  await dev.rest('DELETE', `/api/datasets/${first.id}`);
  await newOrders(dev, 'stock');
  expect(await totals(viewer, app, first.naturalId)).toBe(404);
  await app.deploy();
  expect(await totals(viewer, app, first.naturalId)).toEqual([1, 2]);

  // An editor cannot widen a loan: their deploy, here of a draft, lends only what is theirs to share.
  await dev.rest('PUT', `${app.path}/shares/${editor.username}`, { accessLevel: 5 });
  await editor.rest('POST', `${app.path}/_edit`);
  expect(await statusOf(editor, 'POST', `${app.path}/draft/_commit`)).toBe(400);
  const { url } = (await editor.rest('POST', '/api/tokens', { appId: app.id })).body;
  const byLink = await apiOf(project.url, {}).rest(
    'POST',
    `${new URL(url).pathname}api/datasets/stock/_search`,
    {},
  );
  expect(byLink.body.hits.hits).toMatchObject([{ _source: { total: 500 } }]);

  await project.rest('PUT', `${app.path}/owner`, { username: editor.username });
  expect(await totals(viewer, app, 'stock')).toBe(404);
  await project.rest('PUT', `${app.path}/shares/${dev.username}`, { accessLevel: 3 });
  expect(await totals(viewer, app, 'stock')).toEqual([1, 2]);
  await project.rest('DELETE', `/api/users/${dev.username}?transferTo=admin`);
  await eventually(async () => expect(await totals(viewer, app, 'stock')).toBe(404));
  expect(await accessOf(app)).toMatchObject([{ reason: expect.stringContaining('has left') }]);
});

test('a shared connection is lent, and a personal one never', async () => {
  for (const [slug, isShared] of [
    ['team', true],
    ['mine', false],
  ]) {
    await project.rest('POST', '/api/integrations', {
      name: slug,
      isShared,
      authType: 'api-key',
      apiBaseUri: crm.url,
    });
    expect(
      await statusOf(project, 'POST', `/api/integrations/${slug}/connect`, { apiKey: `${slug}-key` }),
    ).toBe(201);
  }
  const manifest = { 'informer.yaml': 'access: { integrations: [team, mine] }' };
  const app = await openToViewers(await newApp(project));
  expect((await app.deploy(manifest)).body.warnings).toEqual([
    expect.stringMatching(/"mine": Viewers need their own connection/),
  ]);
  const ask = (api, slug, { path } = app) =>
    statusOf(api, 'POST', `${path}/view/api/integrations/${slug}/request`, { url: '/x' });
  expect([await ask(customer, 'team'), await ask(viewer, 'mine'), await ask(customer, 'mine')]).toEqual([
    200, 404, 403,
  ]);

  const members = await openToViewers(await deployedApp(await newMember(project), manifest));
  expect(await ask(customer, 'team', members)).toBe(403);

  await project.rest('PUT', '/api/integrations/team', { isShared: false });
  await project.rest('POST', '/api/integrations/team/connect', { apiKey: 'now-personal' });
  expect(await ask(customer, 'team')).toBe(404);
  expect(crm.received.map(({ headers }) => headers.authorization)).toEqual(['Bearer team-key']);
});
