import { apiOf, deployedApp, newApp, newEndUser, newMember, newProject } from '@braid/testing';

const ROLES =
  'roles:\n  - { id: viewer, name: Viewer }\n  - { id: approver, name: Approver }\n  - { id: nameless }\n';

let project, ann, nobody;
beforeAll(async () => {
  project = await newProject();
  ann = await newMember(project);
  nobody = apiOf(project.url, {});
});

const contextIn = (html) => JSON.parse(/window\.__INFORMER__ = (.*?);<\/script>/.exec(html)[1]);
const rolesOf = async (who, path) => contextIn((await who.rest('GET', path)).body).roles;

test('an app is made, listed, changed, copied and deleted', async () => {
  const bob = await newMember(project);
  const app = await newApp(bob, 'Sales Dashboard');
  expect(app.naturalId).toBe(`${bob.username}:sales-dashboard`);
  const put = (content) => bob.rest('PUT', `/api/apps/${app.naturalId}/contents/index.html`, content);
  expect(await put({ content: '<p>1' })).toMatchObject({
    status: 201,
    body: { contentType: 'text/html', size: 4, encoding: 'utf8' },
  });
  expect((await put({ content: '?', encoding: 'base64' })).status).toBe(400);
  const { body: read } = await bob.rest('GET', app.path);
  expect(read.defnUpdatedAt > app.defnUpdatedAt && read.updatedAt > app.updatedAt).toBe(true);
  expect((await bob.rest('GET', `${app.path}/view`)).body).toMatch(/<p>1$/);

  expect((await bob.rest('PUT', app.path, { ...read, description: 'Q4' })).body.description).toBe('Q4');
  const copy = await bob.rest('POST', `${app.path}/_copy`, { name: 'Sales Dashboard' });
  expect([copy.status, copy.body.slug]).toEqual([201, 'sales-dashboard-2']);
  expect((await bob.rest('GET', '/api/apps?q=q4')).body).toMatchObject({
    total: 2,
    permissions: { create: true },
  });
  expect((await bob.rest('DELETE', app.path)).status).toBe(204);
  expect((await bob.rest('GET', `/api/apps/${copy.body.id}/contents/index.html`)).body).toBe('<p>1');
  expect((await project.rest('DELETE', `/api/users/${bob.username}`)).body.owned).toEqual({ apps: 1 });
});

test('the view is sandboxed, escapes its context, and keeps server files to itself', async () => {
  const name = '</script><!-- $& \u2028';
  const app = await deployedApp(
    project,
    {
      'index.html': '<!DOCTYPE html><html><head><script src="/app.js">"<a href=/kept>"</script>',
      'app.js': 'go()',
      'widgets/w.html': 'widget',
      'server/a.js': 'export const GET = () => 1',
      'informer.yaml': 'widgets:\n  cash: { entry: widgets/w.html, label: Cash, size: { w: 2, h: 1 } }',
    },
    name,
  );
  const { body, headers } = await project.rest('GET', `${app.path}/view?theme=dark`);
  const { viewToken, ...context } = contextIn(body);
  expect(context).toMatchObject({
    report: { id: app.id, name: name.trim() },
    theme: 'dark',
    roles: [],
    user: { username: 'admin' },
  });
  expect(headers['content-security-policy']).toMatch(/^sandbox (?!.*same-origin)/);
  expect(body).toMatch(/^<!DOCTYPE html><html><head><base /);
  expect(body).toContain(`<script src="/api/app-views/${viewToken}/app.js">"<a href=/kept>"`);

  const status = async (path) => (await nobody.rest('GET', `/api/app-views/${viewToken}/${path}`)).status;
  expect(
    await Promise.all(['app.js', 'server/a.js', 'informer.yaml', 'x/..%2Fserver/a.js'].map(status)),
  ).toEqual([200, 404, 404, 400]);
  expect(
    (await nobody.rest('GET', '/api/apps', undefined, { authorization: `Bearer ${viewToken}` })).status,
  ).toBe(401);
  expect(
    (await project.rest('GET', '/api/apps', undefined, { referer: `${project.url}${app.path}/view` })).status,
  ).toBe(403);
  const [widget] = (await project.rest('GET', `${app.path}/widgets`)).body.widgets;
  expect(widget).toMatchObject({ id: 'cash', label: 'Cash', size: { w: 2, h: 1 } });
  expect((await project.rest('GET', widget.url)).body).toMatch(/__INFORMER__[^]*widget$/);
});

test('roles come from shares, teams, links and audiences, and end with them', async () => {
  const app = await deployedApp(project, { 'index.html': '', 'informer.yaml': ROLES });
  const view = `${app.path}/view`;
  expect((await ann.rest('GET', view)).status).toBe(404);
  const share = await project.rest('PUT', `${app.path}/shares/${ann.username}`, {
    accessLevel: 1,
    roles: ['approver', 'gone'],
  });
  expect(share.body.roles).toEqual(['approver', 'gone']);
  expect([await rolesOf(ann, view), await rolesOf(project, view)]).toEqual([
    ['approver'],
    ['viewer', 'approver'],
  ]);
  expect((await ann.rest('GET', `${app.path}/roles`)).body.roles.map(({ id }) => id)).toEqual([
    'viewer',
    'approver',
  ]);
  for (const path of ['contents/index.html', 'files', 'messages', 'tokens']) {
    expect([path, (await ann.rest('GET', `${app.path}/${path}`)).status]).toEqual([path, 403]);
  }
  const { appView } = await ann.graphql(`{ appView(id: "${app.id}") { url } }`);
  expect(await rolesOf(nobody, appView.url)).toEqual(['approver']);
  await project.rest('DELETE', `${app.path}/shares/${ann.username}`);
  expect((await nobody.rest('GET', appView.url)).status).toBe(404);

  await project.rest('POST', '/api/teams', { name: 'Sales' });
  await project.rest('PUT', `${app.path}/owner`, { teamId: 'sales' });
  await project.rest('PUT', `/api/teams/sales/members/${ann.username}`, { role: 'member' });
  expect(await rolesOf(ann, view)).toEqual([]);
  expect((await ann.rest('GET', `${app.path}/contents/index.html`)).status).toBe(200);
  expect((await ann.rest('GET', `${app.path}/contents/informer.yaml`)).status).toBe(403);
  await project.rest('PUT', `/api/teams/sales/members/${ann.username}`, { role: 'publisher' });
  expect(await rolesOf(ann, view)).toEqual(['viewer', 'approver']);

  const link = (expiresAt) =>
    ann.rest('POST', '/api/tokens', { type: 'app-view', appId: app.id, roles: ['viewer'], expiresAt });
  const { body: lasting } = await link();
  const { body: brief } = await link(new Date(Date.now() + 400));
  expect(contextIn((await nobody.rest('GET', `${view}?token=${lasting.token}`)).body)).toMatchObject({
    roles: ['viewer'],
    user: null,
  });
  expect((await ann.rest('GET', `${app.path}/tokens`)).body.tokens).toHaveLength(2);
  await ann.rest('DELETE', `/api/tokens/${lasting.id}`);
  expect((await fetch(lasting.url)).status).toBe(401);

  const customer = await newEndUser(project, { roles: ['buyer'] });
  await project.rest('PUT', `${app.path}/audiences`, [{ endUserRole: 'seller', roles: ['approver'] }]);
  expect((await customer.rest('GET', view)).status).toBe(404);
  await project.rest('PUT', `${app.path}/audiences`, [{ endUserRole: 'buyer', roles: ['viewer'] }]);
  expect(await rolesOf(customer, view)).toEqual(['viewer']);

  await new Promise((resolve) => setTimeout(resolve, Date.parse(brief.expiresAt) - Date.now() + 5));
  expect((await fetch(brief.url)).status).toBe(401);
});

test('a deploy that fails names the place, and leaves the old version serving', async () => {
  const good = {
    'informer.yaml': '',
    'server/v.js': 'export const GET = ({ query }) => query("SELECT name FROM _migrations ORDER BY 1")',
    'migrations/1.sql': 'CREATE TABLE a (n int)',
    'migrations/2.sql': '',
  };
  const app = await deployedApp(project, {
    'informer.yaml': '',
    'server/v.js': good['server/v.js'],
    'migrations/1.sql': good['migrations/1.sql'],
    'index.html': 'old',
  });
  await app.write({ 'index.html': 'new' });
  for (const [file, content, message] of [
    ['informer.yaml', 'access:\n  apis: [\n', /^informer.yaml line 3/],
    ['informer.yaml', 'access:\n  apis: []\n  dataset:\n    - a', /line 3: access.dataset: Unrecognized/],
    ['informer.yaml', '\naccess:\n  libraries:\n    - admin:none', /line 4: .*no library "admin:none"/],
    ['informer.yaml', 'access:\n  apis:\n    - POST /api/api-keys', /line 3: .*may not change/],
    ['informer.yaml', 'agents:\n  a:\n    cron: 61 * * * *', /line 3: agents.a.cron/],
    ['informer.yaml', 'widgets:\n  w:\n    entry: none.html', /line 3: .*no file/],
    ['server/v.js', '\nexport const GET = ;', /^server\/v.js:2: SyntaxError/],
    ['server/v.js', 'import fs from "node:fs"', /^server\/v.js.*no Node APIs/],
    [
      'migrations/2.sql',
      'CREATE TABLE b ();\nCOMMIT;\nSELECT nothing',
      /^migrations\/2.sql: Line 3: column "nothing"/,
    ],
    ['migrations/2.sql', 'SELECT 1;\nSELECT \0', /^migrations\/2.sql: Line 2: .*NUL/],
    ['migrations/1.sql', 'CREATE TABLE a (m int)', /1.sql was edited/],
  ]) {
    expect((await app.deploy({ [file]: content })).body.message).toMatch(message);
    await app.write({ [file]: good[file] });
  }
  expect((await project.rest('GET', `${app.path}/view`)).body).toMatch(/old$/);
  expect((await app.deploy({ 'migrations/2.sql': 'CREATE TABLE b ()' })).body).toMatchObject({
    version: 2,
    migrations: ['2.sql'],
    routes: ['GET /v'],
  });
  expect((await project.rest('GET', `${app.path}/view`)).body).toMatch(/new$/);
  expect((await project.rest('GET', `${app.path}/view/api/_server/v`)).body).toEqual([
    { name: '1.sql' },
    { name: '2.sql' },
  ]);
});

test('a draft changes nothing until it is committed', async () => {
  const app = await deployedApp(project, { 'index.html': 'live' });
  const edit = async () => (await project.rest('POST', `${app.path}/_edit`)).body;
  const draft = await edit();
  await project.rest('PUT', `/api/apps/${draft.id}/contents/index.html`, { content: 'next' });
  await project.rest('PUT', `/api/apps/${draft.id}`, { name: 'Renamed' });
  expect((await edit()).id).toBe(draft.id);
  expect(
    await project.graphql(
      `{ app(id: "${draft.id}") { shares { principalId } links { id } audiences { roles } envNames } }`,
    ),
  ).toEqual({ app: { shares: [], links: [], audiences: [], envNames: [] } });
  expect((await ann.rest('GET', `/api/apps/${draft.id}`)).status).toBe(404);
  expect((await project.rest('GET', `/api/apps/${draft.id}/view`)).body).toMatch(/next$/);
  expect((await project.rest('GET', `${app.path}/view`)).body).toMatch(/live$/);
  expect(
    await project.graphql(`mutation { commitAppDraft(id: "${app.id}") { name version owner { username } } }`),
  ).toEqual({
    commitAppDraft: { name: 'Renamed', version: 2, owner: { username: 'admin' } },
  });
  expect((await project.rest('GET', `${app.path}/view`)).body).toMatch(/next$/);
  await edit();
  expect((await project.rest('DELETE', `${app.path}/draft`)).status).toBe(204);
  expect((await project.rest('GET', `${app.path}/draft`)).status).toBe(404);
});
