import { setTimeout as sleep } from 'node:timers/promises';
import {
  apiOf,
  configureAuth,
  eventually,
  newEndUser,
  newProject,
  PASSWORD,
  visitorOf,
} from '@braid/testing';
import {
  createLocalJWKSet,
  decodeJwt,
  decodeProtectedHeader,
  generateKeyPair,
  jwtVerify,
  SignJWT,
} from 'jose';
import { post, statuses } from './accounts.fixture.js';

let project;
beforeAll(async () => {
  project = await newProject();
  await configureAuth(project, { roles: [{ name: 'buyer' }, { name: 'staff' }] });
});

const keySet = async (of = project) => (await visitorOf(of).rest('GET', '/auth/.well-known/jwks.json')).body;
const refresh = (refreshToken) => post(project, 'refresh-token', { refreshToken });
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const admin = (field, input, on = project) =>
  on.graphql(`mutation { ${field}(input: { ${input} }) { success } }`);

/** 200, or the status and the code of the refusal. */
async function use(token, headers) {
  const { status, body } = await apiOf(project.url, { authorization: `Bearer ${token}` }).rest(
    'GET',
    '/auth/me',
    undefined,
    headers,
  );
  return status === 200 ? 200 : `${status} ${body.error}`;
}
const INVALID = '401 AUTH_TOKEN_INVALID';

// It starts first and waits beside the others.
test.concurrent('a refresh token that is used again after 10 s ends the whole login', async () => {
  const own = await newProject();
  const user = await newEndUser(own);
  const other = await post(own, 'login', { email: user.email, password: PASSWORD });
  const { body: next } = await post(own, 'refresh-token', { refreshToken: user.refreshToken });
  const me = async (token) =>
    (await user.rest('GET', '/auth/me', undefined, { authorization: `Bearer ${token}` })).status;
  await sleep(10_100);
  expect(await me(next.accessToken)).toBe(200);
  expect((await post(own, 'refresh-token', { refreshToken: user.refreshToken })).body.error).toBe(
    'AUTH_TOKEN_INVALID',
  );
  expect([await me(next.accessToken), await me(user.token), await me(other.body.accessToken)]).toEqual([
    401, 401, 200,
  ]);
  expect((await post(own, 'refresh-token', next)).status).toBe(401);
});

test('a token verifies against the published keys, before and after they rotate', async () => {
  const user = await newEndUser(project, { roles: ['buyer'] });
  const { id: audience } = (await project.graphql(`{ project(projectId: "${project.projectId}") { id } }`))
    .project;
  const verify = async (token) =>
    jwtVerify(token, createLocalJWKSet(await keySet()), { issuer: 'braid', audience, algorithms: ['RS256'] });
  const { payload, protectedHeader } = await verify(user.token);
  expect(payload).toMatchObject({
    sub: user.id,
    email: user.email,
    roles: ['buyer'],
    environment: 'master',
    exp: payload.iat + 900,
  });
  const [key] = (await keySet()).keys;
  expect(Object.keys(key).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
  expect(Buffer.from(key.n, 'base64url')).toHaveLength(256);

  await admin('rotateAuthKeys', '');
  const { accessToken } = (await refresh(user.refreshToken)).body;
  expect((await verify(accessToken)).protectedHeader.kid).not.toBe(protectedHeader.kid);
  await verify(user.token);
  expect([await use(user.token), await use(accessToken)]).toEqual([200, 200]);
});

test('forged tokens are refused', async () => {
  const { token } = await newEndUser(project);
  expect(await use(token)).toBe(200);
  const [header, body, signature] = token.split('.');
  const claims = { ...decodeJwt(token), roles: ['staff'] };
  const { kid } = decodeProtectedHeader(token);
  const sign = (alg, key) => new SignJWT(claims).setProtectedHeader({ alg, kid }).sign(key);
  const forgeries = {
    'changed claims': `${header}.${encode(claims)}.${signature}`,
    'a changed last character':
      token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1),
    'no signature': `${header}.${body}.`,
    'alg none': `${encode({ alg: 'none', kid })}.${body}.`,
    'HMAC with the public key': await sign('HS256', Buffer.from(JSON.stringify((await keySet()).keys[0]))),
    'another key': await sign('RS256', (await generateKeyPair('RS256')).privateKey),
    'a strange kid': `${encode({ alg: 'RS256', kid: { $ne: 1 } })}.${body}.${signature}`,
    'five parts': `${token}.AA.AA`,
    nonsense: '..',
  };
  for (const [name, forged] of Object.entries(forgeries))
    expect([name, await use(forged)]).toEqual([name, INVALID]);
});

test('a token is good for its own project and environment only', async () => {
  await project.branch('staging');
  const other = await newProject();
  await configureAuth(other);
  const inMaster = await newEndUser(project);
  const inStaging = await newEndUser(project, { environment: 'staging' });
  const staging = { environment: 'staging' };
  expect(await use(inStaging.token, staging)).toBe(200);
  expect(await use(inStaging.token)).toBe('403 FORBIDDEN');
  expect(await use(inMaster.token, staging)).toBe('403 FORBIDDEN');
  expect(await use(inMaster.token, { 'x-project-id': other.projectId })).toBe('403 FORBIDDEN');
  expect((await refresh(inStaging.refreshToken)).status).toBe(401);
  expect((await post(other, 'refresh-token', { refreshToken: inMaster.refreshToken })).status).toBe(401);
  expect((await post(project, 'login', { email: inStaging.email, password: PASSWORD })).status).toBe(401);

  await project.deleteEnvironment('staging');
  await eventually(async () => expect(await use(inStaging.token, staging)).toBe(INVALID));
});

test('tokens are encrypted on request, expire, and end when auth is turned off', async () => {
  const own = await newProject();
  const signed = await newEndUser(own);
  await configureAuth(own, { encryptTokens: true });
  const { token } = await newEndUser(own);
  expect(token.split('.')).toHaveLength(5);
  expect(decodeProtectedHeader(token)).toMatchObject({ alg: 'RSA-OAEP-256', enc: 'A256GCM' });
  await admin('rotateAuthKeys', '', own);
  expect([await use(signed.token), await use(token)]).toEqual([200, 200]);
  expect(await use(token.split('.').with(3, 'AAAA').join('.'))).toBe(INVALID);

  await configureAuth(own, { encryptTokens: false, accessTokenSeconds: 3, refreshTokenSeconds: 1 });
  const brief = await newEndUser(own);
  expect(await use(brief.token)).toBe(200);
  await sleep(decodeJwt(brief.token).exp * 1000 - Date.now() + 20);
  expect(await use(brief.token)).toBe('401 AUTH_TOKEN_EXPIRED');
  expect((await post(own, 'refresh-token', { refreshToken: brief.refreshToken })).status).toBe(401);

  expect(await use(token)).toBe(200);
  await configureAuth(own, { enabled: false });
  expect(await use(token)).toBe(INVALID);
});

test('tabs that race on one refresh token all stay signed in, on one chain', async () => {
  const user = await newEndUser(project);
  const replies = await Promise.all([1, 2, 3, 4, 5].map(() => refresh(user.refreshToken)));
  expect(statuses(replies)).toEqual([200, 200, 200, 200, 200]);
  const [next, ...others] = new Set(replies.map(({ body }) => body.refreshToken));
  expect(others).toEqual([]);
  for (const { body } of replies) expect(await use(body.accessToken)).toBe(200);
  const newest = (await refresh(next)).body.refreshToken;
  expect((await refresh(user.refreshToken)).body.refreshToken).toBe(newest);
});

test.each([
  ['adminForceLogout', 200],
  ['adminToggleUserStatus', 403],
  ['adminDeleteUser', 401],
])('%s takes effect on the very next request', async (field, laterLogin) => {
  const [user, bystander] = [await newEndUser(project), await newEndUser(project)];
  expect(await use(user.token)).toBe(200);
  await admin(field, `userId: "${user.id}"`);
  expect([await use(user.token), await use(bystander.token)]).toEqual([INVALID, 200]);
  expect((await refresh(user.refreshToken)).status).toBe(401);
  expect((await post(project, 'login', { email: user.email, password: PASSWORD })).status).toBe(laterLogin);
});

test('an admin changes roles, enables a user again, and signs everyone out', async () => {
  const user = await newEndUser(project, { roles: ['buyer'] });
  const named = `email: "${user.email}"`;
  expect((await user.graphql('{ authMe { roles } }')).authMe.roles).toEqual(['buyer']);
  await admin('adminSetUserRoles', `${named}, roles: ["staff"]`);
  expect((await user.graphql('{ authMe { roles } }')).authMe.roles).toEqual(['staff']);
  await expect(admin('adminSetUserRoles', `${named}, roles: ["king"]`)).rejects.toThrow('no role "king"');
  await expect(configureAuth(project, { roles: [{ name: 'buyer' }] })).rejects.toMatchObject({
    code: 'CONFLICT',
  });

  await admin('adminToggleUserStatus', `${named}, enabled: false`);
  await admin('adminToggleUserStatus', named);
  const { accessToken } = (await post(project, 'login', { email: user.email, password: PASSWORD })).body;
  expect([await use(user.token), await use(accessToken)]).toEqual([INVALID, 200]);
  await admin('adminForceLogoutAll', '');
  expect(await use(accessToken)).toBe(INVALID);
});
