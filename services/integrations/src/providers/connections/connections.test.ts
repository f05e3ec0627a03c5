import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { eventually, newMember, newProject, sharedBraid } from '@braid/testing';

const client = { client_id: 'braid', client_secret: 'a secret: with/signs+' };
let server, provider, issuer;
/** Changes the provider's token replies, to play those that say less or more. */
let editTokens = (reply) => reply;
const grants = [];

beforeAll(async () => {
  server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  issuer = `http://127.0.0.1:${server.address().port}`;
  // It warns of each development default that it uses.
  for (const level of ['warn', 'info']) console[level] = () => undefined;
  provider = new Provider(issuer, {
    clients: [
      {
        ...client,
        redirect_uris: [`${sharedBraid().url}/oauth2/callback`],
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    features: { revocation: { enabled: true } },
    pkce: { required: () => true },
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
  });
  provider.use(async (context, next) => {
    await next();
    if (context.path !== '/token' || context.status !== 200) return;
    grants.push({ type: context.oidc.params.grant_type, ...context.body });
    context.body = editTokens(context.body);
  });
  server.on('request', provider.callback());
});
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  grants.length = 0;
  editTokens = (reply) => reply;
});

/** Follows redirects with a cookie jar, signs in and consents, and stops before Braid's callback. */
async function authorize(project, person = project) {
  const begun = await person.rest('GET', '/api/integrations/idp/connect');
  const jar = new Map();
  let [url, body] = [begun.headers.location, undefined];
  while (!url.includes('/oauth2/callback?')) {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { cookie },
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) jar.set(...line.split(';')[0].split('='));
    const prompt = /name="prompt" value="(\w+)"/.exec(await response.text())?.[1];
    body = prompt && new URLSearchParams({ prompt, login: 'ada', password: 'any' });
    if (!prompt) url = new URL(response.headers.get('location'), url).href;
  }
  const finish = async (cookie = begun.headers['set-cookie'].split(';')[0]) =>
    (await fetch(url, { headers: { cookie }, redirect: 'manual' })).headers.get('location');
  return finish;
}

async function withIntegration(fields) {
  const project = await newProject();
  const created = await project.rest('POST', '/api/integrations', {
    name: 'IdP',
    apiBaseUri: issuer,
    authorizationUri: `${issuer}/auth`,
    tokenUri: `${issuer}/token`,
    revocationUri: `${issuer}/token/revocation`,
    clientId: client.client_id,
    clientSecret: client.client_secret,
    scopes: ['openid'],
    ...fields,
  });
  expect(JSON.stringify(created.body)).not.toMatch(/secret/i);
  return project;
}

async function connected(fields) {
  const project = await withIntegration(fields);
  expect(await (await authorize(project))()).toBe('/oauth2/result?success=true');
  return project;
}

const me = (api) => api.rest('GET', '/api/integrations/idp/request/me');
const endAccessToken = async () => (await provider.AccessToken.find(grants.at(-1).access_token)).destroy();

test('a state works once, and only in the browser that began it', async () => {
  const project = await withIntegration();
  const finish = await authorize(project);
  expect(await finish('other=browser')).toContain('error=invalid_state');
  expect(await finish()).toContain('success=true');
  expect(await finish()).toContain('error=invalid_state');
  expect(await me(project)).toMatchObject({ status: 200, body: { sub: 'ada' } });

  const { body } = await project.rest('GET', '/api/integration-connections');
  expect(body._embedded['inf:integration-connection']).toMatchObject([
    { ownerId: 'admin', isShared: false, status: 'connected' },
  ]);
  expect(JSON.stringify(body)).not.toContain(grants[0].access_token);
  expect((await me(await newMember(project))).status).toBe(404);
});

test('without expires_in a 401 refreshes, once for many requests, and the rotated token is kept', async () => {
  editTokens = ({ expires_in, ...reply }) => reply;
  const project = await connected();
  for (const expected of [2, 3]) {
    await endAccessToken();
    const replies = await Promise.all(Array.from({ length: 8 }, () => me(project)));
    expect(replies.map(({ status }) => status)).toEqual(Array(8).fill(200));
    expect(grants).toHaveLength(expected);
  }
});

test('an idle token is renewed before it lapses', async () => {
  editTokens = (reply) => ({ ...reply, refresh_token_expires_in: grants.length === 1 ? 1 : 3600 });
  await connected();
  await eventually(() =>
    expect(grants.map(({ type }) => type)).toEqual(['authorization_code', 'refresh_token']),
  );
});

test('a dead grant shows as reconnect', async () => {
  const project = await connected();
  await (await provider.RefreshToken.find(grants[0].refresh_token)).destroy();
  await endAccessToken();
  expect(await me(project)).toMatchObject({ status: 409, body: { code: 'RECONNECT_REQUIRED' } });
  expect((await project.rest('GET', '/api/integrations/idp/connection')).body.status).toBe('reconnect');
});

test('every member uses a shared connection, only an admin removes it, and that revokes it', async () => {
  const project = await connected({ isShared: true });
  const member = await newMember(project);
  expect((await me(member)).status).toBe(200);
  expect((await member.rest('DELETE', '/api/integrations/idp/connection')).status).toBe(403);
  expect((await project.rest('DELETE', '/api/integrations/idp/connection')).status).toBe(204);
  expect([
    await provider.AccessToken.find(grants[0].access_token),
    await provider.RefreshToken.find(grants[0].refresh_token),
  ]).toEqual([undefined, undefined]);
});

test('a refresh token connects without a browser, and a new base address ends the connection', async () => {
  await connected();
  const project = await withIntegration();
  const made = await project.rest('POST', '/api/integrations/idp/connect', {
    refreshToken: grants[0].refresh_token,
  });
  expect([made.status, (await me(project)).status]).toEqual([201, 200]);
  await project.rest('PUT', '/api/integrations/idp', { name: 'Renamed' });
  expect((await me(project)).status).toBe(200);
  await project.rest('PUT', '/api/integrations/idp', { apiBaseUri: `${issuer}/elsewhere` });
  expect((await me(project)).status).toBe(404);
});

test("a preset's revocation address is kept only with its own token address", async () => {
  const project = await newProject();
  const create = async (name, fields) =>
    (await project.rest('POST', '/api/integrations', { name, type: 'github', clientId: 'c', ...fields }))
      .body;
  expect((await create('Public')).revocationUri).toBe(
    'https://api.github.com/applications/{client_id}/token',
  );
  expect(await create('Own', { type: 'gitlab', tokenUri: `${issuer}/token` })).toMatchObject({
    revocationUri: null,
    scopes: ['read_api'],
  });
});
