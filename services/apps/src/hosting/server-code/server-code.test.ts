import { createHmac } from 'node:crypto';
import { apiOf, deployedApp, eventually, newMember, newProject } from '@braid/testing';

const get = (body, config = '') => `${config}\nexport async function GET(c) {\n${body}\n}`;

let project, app, ann;
beforeAll(async () => {
  project = await newProject();
  ann = await newMember(project);
  app = await deployedApp(project, {
    'informer.yaml': 'roles: [{ id: approver, name: A }]\naccess:\n  apis: [/api/users/me]',
    'migrations/1.sql': 'CREATE TABLE items (id serial, name text UNIQUE, day date DEFAULT $$2024-02-29$$)',
    'server/items/index.js':
      'export const POST = async ({ request, query }) => ({ status: 201, body: await query("INSERT INTO items (name) VALUES ($1) RETURNING *", [request.body.name]) })',
    'server/items/[id].js': 'export const PUT = ({ request }) => request; export const DELETE = () => {}',
    'server/items/new.js': 'export const PUT = () => ({ id: 1, status: 404 })',
    'server/approve.js': get('return 1', 'export const config = { roles: ["approver", "boss"] }'),
    'server/image.js': get(
      'return { status: 200, headers: { "Content-Type": "text/plain", "Set-Cookie": "a=b" }, body: btoa("héy"), encoding: "base64" }',
    ),
    'server/early.js': get(
      'await c.respond({ queued: true }); await c.query("INSERT INTO items (name) VALUES ($1)", ["late"]); c.log.warn("done", { n: 1 })',
    ),
    'server/fetch.js': get(
      'return [await c.fetch("users/me"), await c.fetch("/api/users"), await c.fetch("http://localhost/").catch((e) => e.message)]',
    ),
    'server/world.js': get(
      'return [typeof process, typeof require, typeof fetch, typeof setTimeout, c.query.constructor("return typeof process")(), c.env]',
    ),
    'server/state.js': `let count = 0;${get('globalThis.seen = (globalThis.seen ?? 0) + 1; const [row] = await c.query("SELECT current_setting($1, true) AS left", ["my.x"]); await c.query("SET my.x = 1"); return [++count, seen, row.left || null]')}`,
    'server/open.js': get(
      'await c.query("BEGIN"); await c.query("INSERT INTO items (name) VALUES ($$never$$)")',
    ),
    'server/sql.js': get('return c.query(c.request.query.sql)'),
    'server/crypto.js': get(`const { crypto } = c;
      return [await crypto.hmac("sha256", "k", "d"), await crypto.decrypt(await crypto.encrypt("é", "k"), "k"), (await crypto.randomBytes(4)).length,
        await base64Decode(await base64Encode("é")), atob("aGk="), await markdown("*a*"), await crypto.timingSafeEqual("a", "ab")]`),
    'server/lib/fail.js': 'export function fail() {\n  null.x;\n}',
    'server/throws.js': get('fail()', 'import { fail } from "./lib/fail.js";'),
    'server/loop.js': get('for (;;) {}', 'export const config = { timeout: 400 }'),
    'server/sleep.js': get('await c.query("SELECT pg_sleep(60)")', 'export const config = { timeout: 200 }'),
    'server/hog.js': get('const all = []; for (;;) all.push(new Uint8Array(4e6))'),
    'server/deep.js': get('const f = () => f() + 1; f()'),
    'server/stuck.js': get('await new Promise(() => {})'),
    'webhooks/paid.js':
      'export const POST = async ({ request, crypto, env }) => [request.user, request.body, await crypto.verifyHmac("sha256", env.SECRET, request.rawBody, request.headers["x-signature"])]',
  });
  await project.rest('PATCH', `${app.path}/env`, { SECRET: 's3' });
  await project.rest('PUT', `${app.path}/shares/${ann.username}`, { accessLevel: 1 });
});

const call = (path, method = 'GET', body = undefined, who = ann) =>
  who.rest(method, `${app.path}/view/api/_server${path}`, body);
const sql = (text) => call(`/sql?sql=${encodeURIComponent(text)}`);

test('files are routes, and what a handler returns is the reply', async () => {
  expect(await call('/items', 'POST', { name: "o'clock" })).toMatchObject({
    status: 201,
    body: [{ name: "o'clock", day: '2024-02-29' }],
  });
  const { body: request } = await call('/items/a%2Fb?x=1&x=2&y=', 'PUT', { n: 1 });
  expect(request).toMatchObject({
    method: 'PUT',
    path: '/items/:id',
    params: { id: 'a/b' },
    query: { x: ['1', '2'], y: '' },
    body: { n: 1 },
    roles: [],
    user: { username: ann.username, timezone: 'UTC' },
  });
  expect(Object.keys(request.headers).filter((name) => /braid|authorization|cookie/.test(name))).toEqual([]);
  expect(await call('/items/new', 'PUT')).toMatchObject({ status: 200, body: { id: 1, status: 404 } });
  expect([
    (await call('/items/1', 'DELETE')).status,
    (await call('/items')).status,
    (await call('/none')).status,
  ]).toEqual([204, 405, 404]);
  const { body, headers } = await call('/image');
  expect([body, headers['content-type'], headers['set-cookie']]).toEqual([
    'h\ufffdy',
    'text/plain',
    undefined,
  ]);
});

test('config.roles admits any one of its roles', async () => {
  expect((await call('/approve')).status).toBe(403);
  expect(
    await project.graphql(
      `mutation { callAppRoute(id: "${app.id}", method: "GET", path: "/approve") { status body } }`,
    ),
  ).toEqual({ callAppRoute: { status: 200, body: 1 } });
});

test('a handler goes on after respond(), and its log is kept', async () => {
  expect((await call('/early')).body).toEqual({ queued: true });
  await eventually(async () => {
    expect((await project.rest('GET', `${app.path}/logs?level=warn`)).body.logs).toMatchObject([
      { source: 'server/early.js', message: 'done {"n":1}' },
    ]);
  });
  expect((await sql("SELECT FROM items WHERE name = 'late'")).body).toHaveLength(1);
});

test('there is no Node, no network, and no API beyond the manifest', async () => {
  expect((await call('/world')).body).toEqual([...Array(5).fill('undefined'), { SECRET: 's3' }]);
  expect((await call('/fetch')).body).toMatchObject([
    { status: 200, body: { username: ann.username } },
    { status: 403 },
    expect.stringMatching(/no network/),
  ]);
  expect((await sql('RESET ROLE; SELECT * FROM apps."App"')).body.message).toMatch(
    /^server\/sql.js:3: .*permission denied/,
  );
});

test('nothing passes from one request to the next, in the sandbox or on the connection', async () => {
  for (let round = 0; round < 3; round++) expect((await call('/state')).body).toEqual([1, 1, null]);
  await call('/open');
  expect((await sql("SELECT FROM items WHERE name = 'never'")).body).toEqual([]);
});

test('the helpers compute', async () => {
  expect((await call('/crypto')).body).toEqual([
    createHmac('sha256', 'k').update('d').digest('hex'),
    'é',
    8,
    'é',
    'hi',
    '<p><em>a</em></p>\n',
    false,
  ]);
});

test('each way to fail ends that request alone, and says where', async () => {
  const [throws, loop, sleep, hog, deep, stuck, fine] = await Promise.all(
    ['/throws', '/loop', '/sleep', '/hog', '/deep', '/stuck', '/state'].map((path) => call(path)),
  );
  expect(throws).toMatchObject({
    status: 500,
    body: { file: 'server/lib/fail.js', line: 2, message: expect.stringContaining('TypeError') },
  });
  expect(loop).toMatchObject({
    status: 504,
    body: { message: expect.stringMatching(/^server\/loop.js.*400 ms/) },
  });
  expect(sleep.status).toBe(504);
  expect(hog.body.message).toMatch(/^server\/hog.js.*128 MB/);
  expect(deep.body.message).toMatch(/^server\/deep.js.*recursed/);
  expect(stuck.body.message).toMatch(/nothing will settle/);
  expect(fine.status).toBe(200);
  expect((await sql("SELECT repeat('x', 40000000)")).body.message).toMatch(/32 MB/);
  await eventually(async () =>
    expect((await sql("SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'")).body).toEqual([]),
  );
});

test('a webhook needs its token, and gets the raw body', async () => {
  const [{ url }] = (await project.rest('GET', `${app.path}/webhooks`)).body.webhooks;
  const headers = {
    authorization: 'Bearer theirs',
    'x-signature': createHmac('sha256', 's3').update('{"a":1}').digest('hex'),
  };
  const post = (to) => apiOf(to, headers).rest('POST', '', { a: 1 });
  expect((await post(url)).body).toEqual([null, { a: 1 }, true]);
  expect((await post(url.replace(/\?.*/, ''))).status).toBe(401);
  await project.rest('POST', `${app.path}/webhooks/_rotate`);
  expect((await post(url)).status).toBe(401);
});

test("a workspace's SQL keeps the digits of long numbers, in parameters and in JSON", async () => {
  const member = await newMember(await newProject());
  const { body: workspace } = await member.rest('POST', '/api/workspaces', { name: 'Digits' });
  const reply = await fetch(`${member.url}/api/workspaces/${workspace.id}/_sql`, {
    method: 'POST',
    headers: { ...member.headers, 'content-type': 'application/json' },
    body: '{"sql":"SELECT $1::bigint AS id, $2::jsonb AS doc","params":[9007199254740993,{"n":0.1234567890123456789}]}',
  });
  expect(await reply.text()).toContain('[{"id":"9007199254740993","doc":{"n":0.1234567890123456789}}]');
});
