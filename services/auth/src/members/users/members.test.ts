import { setTimeout as sleep } from 'node:timers/promises';
import {
  apiOf,
  eventually,
  fromNewAddress,
  mailTo,
  newMember,
  newProject,
  PASSWORD,
  visitorOf,
} from '@braid/testing';
import { newEmail, statuses } from '../../end-users/accounts/accounts.fixture.js';

let project;
beforeAll(async () => {
  project = await newProject();
});

const status = async (api, ...request) => (await api.rest(...request)).status;
const me = (headers) => apiOf(project.url, headers).rest('GET', '/api/me');
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const basic = (username, password) => ({
  authorization: `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`,
  ...fromNewAddress(),
});
const logIn = (username, password = PASSWORD, headers) =>
  visitorOf(project).rest('POST', '/api/auth/login', { username, password }, headers);

test('users are created, listed, changed and deleted by admins', async () => {
  const own = await newProject();
  const fields = {
    username: 'John.Doe',
    email: ' John@Example.com',
    displayName: 'John Doe',
    custom: { region: 'West' },
  };
  const created = await own.rest('POST', '/api/users', { ...fields, password: PASSWORD });
  expect(created).toMatchObject({
    status: 201,
    headers: { location: '/api/users/john.doe' },
    body: { username: 'john.doe', email: 'john@example.com', role: 'member', custom: { region: 'West' } },
  });
  expect(JSON.stringify(created.body)).not.toMatch(/password|argon/i);
  expect(await status(own, 'POST', '/api/users', fields)).toBe(409);
  expect(await status(own, 'POST', '/api/users', { ...fields, username: 'other' })).toBe(409);
  for (const wrong of [
    { username: 'admin' },
    { username: 'team:x' },
    { password: 'short' },
    { custom: { 'a\0': 1 } },
  ]) {
    expect(await status(own, 'POST', '/api/users', { username: 'fine', ...wrong })).toBe(400);
  }

  const jane = await newMember(own, { username: 'jane' });
  const { body: page } = await jane.rest('GET', '/api/users?limit=1');
  expect(page).toMatchObject({ total: 2, _embedded: { 'inf:user': [{ username: 'jane' }] } });
  expect((await jane.rest('GET', page._links.next.href)).body._embedded['inf:user']).toMatchObject([
    { username: 'john.doe', custom: null },
  ]);
  expect(await status(own, 'PUT', '/api/users/jane', { email: 'john@example.com' })).toBe(409);
  expect(await status(own, 'PUT', '/api/users/admin', { password: PASSWORD })).toBe(403);
  expect((await jane.rest('PUT', '/api/users/jane', { displayName: 'Jane' })).body.displayName).toBe('Jane');
  for (const request of [
    ['POST', '/api/users', { username: 'friend' }],
    ['PUT', '/api/users/jane', { role: 'admin' }],
    ['PUT', '/api/users/jane', { custom: { region: 'All' } }],
    ['PUT', '/api/users/john.doe', { displayName: 'X' }],
    ['PUT', '/api/users/jane/grants/master', { access: 'write' }],
    ['DELETE', '/api/users/john.doe'],
    ['POST', '/api/keys', { name: 'As John', username: 'john.doe' }],
    ['POST', '/api/invitations', { email: newEmail() }],
    ['POST', '/api/teams', { name: 'Mine' }],
    ['GET', '/api/audit'],
  ]) {
    expect([request, await status(jane, ...request)]).toEqual([request, 403]);
  }

  await own.graphql('mutation { updateUser(username: "jane", input: { role: "admin" }) { role } }');
  expect(await status(jane, 'DELETE', '/api/users/john.doe')).toBe(204);
  expect(await status(jane, 'GET', '/api/users/john.doe')).toBe(404);
  await own.graphql('mutation { deleteUser(username: "jane") }');
  expect(await status(jane, 'GET', '/api/me')).toBe(401);
});

test('a session works as a token and as a cookie, but not from another origin', async () => {
  const { username } = await newMember(project);
  expect((await logIn(username, 'wrong')).body).toEqual((await logIn('nobody', 'wrong')).body);
  const { body, headers } = await logIn(username);
  expect(headers['set-cookie']).toMatch(/^braid_session=.*HttpOnly; SameSite=Lax$/);
  expect((await logIn(username, PASSWORD, { 'x-forwarded-proto': 'https' })).headers['set-cookie']).toContain(
    'Secure',
  );
  expect((await me(bearer(body.token))).body.username).toBe(username);

  const browser = apiOf(project.url, { cookie: `theme=dark; ${headers['set-cookie'].split(';')[0]}` });
  const createChat = (from) => status(browser, 'POST', '/api/chats', { name: 'Notes' }, from);
  for (const from of [
    { origin: 'https://elsewhere.example' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
  ]) {
    expect(await createChat(from)).toBe(403);
    await expect(browser.graphql('mutation { memberLogout }', {}, from)).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  }
  expect([
    await createChat({ origin: project.url }),
    await createChat({ 'sec-fetch-site': 'same-origin' }),
  ]).toEqual([201, 201]);
  expect((await browser.rest('GET', '/api/chats')).body.total).toBe(2);
  expect((await project.rest('GET', '/api/chats')).body.total).toBe(0);
  // What a form on another site can send.
  const form = await fetch(`${project.url}/api/auth/login`, {
    method: 'POST',
    body: JSON.stringify({ username, password: PASSWORD }),
  });
  expect(form.status).toBe(400);

  expect(await status(browser, 'POST', '/api/auth/logout')).toBe(204);
  expect([await status(browser, 'GET', '/api/me'), (await me(bearer(body.token))).status]).toEqual([
    401, 401,
  ]);
});

test('Basic works until the password changes, which also ends the other sessions', async () => {
  const member = await newMember(project);
  const { username } = member;
  const elsewhere = bearer((await logIn(username)).body.token);
  expect([(await me(basic(username, PASSWORD))).status, (await me(basic(username, 'wrong'))).status]).toEqual(
    [200, 401],
  );
  const change = (currentPassword) =>
    status(member, 'PUT', '/api/users/me', { password: 'new: pässword', currentPassword });
  expect([await change(), await change('wrong'), await change(PASSWORD)]).toEqual([400, 401, 200]);
  const everyWay = async () =>
    (
      await Promise.all(
        [basic(username, PASSWORD), elsewhere, basic(username, 'new: pässword'), member.headers].map(me),
      )
    ).map((reply) => reply.status);
  expect(await everyWay()).toEqual([401, 401, 200, 200]);
  await project.rest('PUT', `/api/users/${username}`, { enabled: false });
  expect(await everyWay()).toEqual([401, 401, 401, 401]);
});

test("an admin's own password changes only with the present one, and another member's without", async () => {
  const [admin, other] = await Promise.all([newMember(project, { role: 'admin' }), newMember(project)]);
  const change = (username, currentPassword) =>
    status(admin, 'PUT', `/api/users/${username}`, { password: 'another one', currentPassword });
  expect([await change('me'), await change(admin.id), await change(admin.username, 'wrong')]).toEqual([
    400, 400, 401,
  ]);
  const wrong = await admin.rest('PUT', '/api/users/me', {
    password: 'another one',
    currentPassword: 'wrong',
  });
  expect(wrong.body.message).toBe('currentPassword: This is not your current password');
  expect((await logIn(admin.username)).status).toBe(200);
  expect([await change('me', PASSWORD), await change(other.username)]).toEqual([200, 200]);
  expect((await logIn(admin.username, 'another one')).status).toBe(200);
});

test('guesses at a password are limited, by Basic and by login together', async () => {
  const address = { ...fromNewAddress(), 'x-project-id': project.projectId };
  const guesses = Array.from({ length: 20 }, (_, index) =>
    me({ ...basic('nobody', `guess-${index}`), ...address }),
  );
  expect(statuses(await Promise.all(guesses))).toEqual(Array(20).fill(401));
  expect(await logIn('nobody', 'one-more', address)).toMatchObject({
    status: 429,
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
  });
});

test('an API key is shown once, is read once, expires, and can be revoked', async () => {
  const member = await newMember(project);
  const { body: created } = await member.rest('POST', '/api/keys', { name: 'CI' });
  expect(created.key).toMatch(/^archie_[\w-]{43}$/);
  for (const headers of [bearer(created.key), { 'x-api-key': created.key }])
    expect((await me(headers)).body.username).toBe(member.username);
  expect((await me({ 'x-admin-api-key': created.key })).status).toBe(401);
  expect((await me({ ...bearer(created.key), 'x-tenant-id': 'default' })).status).toBe(403);

  const list = async () =>
    (await member.graphql('{ apiKeys { items { name prefix lastUsedAt } } }')).apiKeys.items;
  expect(JSON.stringify((await member.rest('GET', '/api/keys')).body)).not.toContain(created.key);
  // Each trip to the database moves `lastUsedAt`. A stalled gateway rightly makes one, hence the retry.
  await eventually(async () => {
    const before = await list();
    expect(before).toEqual([
      { name: 'CI', prefix: created.key.slice(0, 11), lastUsedAt: expect.any(String) },
    ]);
    for (let count = 0; count < 5; count++) await me(bearer(created.key));
    expect(await list()).toEqual(before);
  });

  expect(await status(await newMember(project), 'DELETE', `/api/keys/${created.id}`)).toBe(404);
  expect(await status(member, 'DELETE', `/api/keys/${created.id}`)).toBe(204);
  expect((await me(bearer(created.key))).status).toBe(401);

  expect(await status(member, 'POST', '/api/keys', { name: 'Past', expiresAt: '2001-01-01T00:00:00Z' })).toBe(
    400,
  );
  const expiresAt = new Date(Date.now() + 2500).toISOString();
  const { createApiKey: brief } = await member.graphql(
    `mutation { createApiKey(input: { name: "Brief", expiresAt: "${expiresAt}" }) { key } }`,
  );
  const child = await apiOf(project.url, bearer(brief.key)).rest('POST', '/api/keys', { name: 'Forever' });
  expect(child.body.expiresAt).toBe(expiresAt);
  await sleep(Date.parse(expiresAt) - Date.now() + 20);
  expect((await me(bearer(brief.key))).status).toBe(401);
});

test('the admin key makes keys that are good for one project only', async () => {
  const { key } = (await project.rest('POST', '/api/keys', { name: 'Deploy' })).body;
  const deploy = apiOf(project.url, bearer(key));
  expect(await deploy.graphql('{ me { username } projects { slug } }')).toEqual({
    me: { username: 'admin' },
    projects: [{ slug: project.projectId }],
  });
  expect(await status(deploy, 'GET', '/api/audit')).toBe(200);
  expect(await status(deploy, 'GET', '/v1/platform/tenants')).toBe(403);
});

test('teams are run by their admins', async () => {
  const [lead, other] = [await newMember(project), await newMember(project)];
  expect(
    await project.rest('POST', '/api/teams', { name: 'Analytics Team', slug: 'analytics' }),
  ).toMatchObject({ status: 201, body: { id: 'team:analytics' } });
  expect(await status(project, 'POST', '/api/teams', { name: 'Analytics' })).toBe(409);
  const seat = ({ username }) => `/api/teams/team:analytics/members/${username}`;
  expect(await status(lead, 'PUT', seat(lead), { role: 'admin' })).toBe(403);
  expect(await status(project, 'PUT', seat(lead), { role: 'king' })).toBe(400);
  expect(await status(project, 'PUT', seat(lead), { role: 'admin' })).toBe(200);

  await lead.graphql(
    `mutation { setTeamMember(id: "analytics", username: "${other.username}", role: "publisher") { role } }`,
  );
  expect((await lead.rest('PUT', '/api/teams/analytics', { name: 'Insight' })).body).toMatchObject({
    name: 'Insight',
    memberCount: 2,
  });
  expect(
    await other.graphql(
      '{ me { teams { id role } } teams { total } teamMembers(id: "analytics") { total } }',
    ),
  ).toEqual({
    me: { teams: [{ id: 'team:analytics', role: 'publisher' }] },
    teams: { total: 1 },
    teamMembers: { total: 2 },
  });
  expect([
    await status(other, 'DELETE', seat(lead)),
    await status(lead, 'DELETE', seat(other)),
    await status(lead, 'GET', seat(other)),
  ]).toEqual([403, 204, 404]);
  expect([
    await status(lead, 'DELETE', '/api/teams/analytics'),
    await status(lead, 'GET', '/api/teams/analytics'),
  ]).toEqual([204, 404]);
});

test('an invitation comes by mail, and works once', async () => {
  const email = newEmail();
  const inviteAgain = async (count) => {
    const { body } = await project.rest('POST', '/api/invitations', { email, role: 'admin' });
    return { id: body.id, token: /braid_invitation_\S+/.exec(await mailTo(project, email, count))[0] };
  };
  const accept = ({ token }, username) =>
    apiOf(project.url, {}).rest('POST', '/api/invitations/_accept', { token, username, password: PASSWORD });
  const revoked = await inviteAgain(1);
  expect(await status(project, 'DELETE', `/api/invitations/${revoked.id}`)).toBe(204);
  const [replaced, live] = [await inviteAgain(2), await inviteAgain(3)];
  expect([(await accept(revoked, 'guest')).status, (await accept(replaced, 'guest')).status]).toEqual([
    400, 400,
  ]);
  expect((await project.graphql('{ invitations { items { email } } }')).invitations.items).toEqual([
    { email },
  ]);

  expect((await accept(live, (await newMember(project)).username)).status).toBe(409);
  expect(statuses(await Promise.all([accept(live, 'guest'), accept(live, 'guest')]))).toEqual([201, 400]);
  expect((await me(bearer((await logIn('guest')).body.token))).body).toMatchObject({ email, role: 'admin' });
});

test('grants protect master, and the audit log says who did what', async () => {
  const own = await newProject();
  const dev = await newMember(own, { username: 'dev' });
  const input = (more) => `input: { projectId: "${own.projectId}", ${more} }`;
  const run = (name, sql) =>
    dev.graphql(
      `mutation { executeSql(${input(`environmentName: "${name}", sql: "${sql}"`)}) { rowCount } }`,
    );
  const merge = () =>
    dev.graphql(
      `mutation { mergeEnvironments(${input('sourceEnvironment: "feature", targetEnvironment: "master"')}) { success } }`,
    );
  const grant = (name, access) => own.rest('PUT', `/api/users/dev/grants/${name}`, { access });
  const forbidden = { code: 'FORBIDDEN' };

  expect(await status(dev, 'GET', '/api/rest/_webhooks')).toBe(403);
  await grant('master', 'read');
  await grant('feature', 'write');
  expect(await status(dev, 'GET', '/api/rest/_webhooks')).toBe(200);
  expect(await status(dev, 'POST', '/api/rest/_webhooks', {})).toBe(403);
  await dev.graphql(
    `mutation { branchEnvironment(${input('sourceEnvironment: "master", name: "feature", mode: FULL')}) { success } }`,
  );
  await run('feature', 'CREATE TABLE note (id int)');
  await expect(run('master', 'CREATE TABLE note (id int)')).rejects.toMatchObject(forbidden);
  await expect(
    dev.graphql('mutation { configureProjectAuth(input: { enabled: true }) { success } }'),
  ).rejects.toMatchObject(forbidden);
  await expect(merge()).rejects.toMatchObject(forbidden);
  await grant('master', 'write');
  expect(await merge()).toEqual({ mergeEnvironments: { success: true } });
  await own.rest('DELETE', '/api/users/dev/grants/master');
  await expect(run('master', 'DROP TABLE note')).rejects.toMatchObject(forbidden);

  const { id } = (await dev.rest('POST', '/api/keys', { name: 'CI' })).body;
  await dev.rest('DELETE', `/api/keys/${id}`);
  await eventually(async () => {
    const { auditLog } = await own.graphql('{ auditLog(actor: "dev") { items { action target } } }');
    expect(auditLog.items.reverse().map(({ action, target }) => `${action} ${target}`)).toEqual([
      'memberSignedIn dev',
      'environmentBranched feature',
      'environmentMerged master',
      `apiKeyCreated ${id}`,
      `apiKeyRevoked ${id}`,
    ]);
  });
  expect((await own.rest('GET', '/api/audit?action=memberSignedIn')).body).toMatchObject({
    total: 1,
    _embedded: { 'inf:activity': [{ actorId: dev.id, address: expect.stringMatching(/^10\./) }] },
  });
  expect((await own.rest('GET', '/api/audit?until=2020-01-01')).body.total).toBe(0);
});
