import { setTimeout as sleep } from 'node:timers/promises';
import {
  apiOf,
  configureAuth,
  fromNewAddress,
  mailTo,
  newEndUser,
  newProject,
  PASSWORD,
  visitorOf,
} from '@braid/testing';
import { codeIn, newEmail, post, statuses } from './accounts.fixture.js';

const failure = (status, error) => ({ status, body: { error } });
const otherThan = (code) => String((Number(code) + 1) % 1e6).padStart(6, '0');

let project;
beforeAll(async () => {
  project = await newProject();
  await configureAuth(project, {
    roles: [
      { name: 'customer', isDefault: true },
      { name: 'seller', selfAssignable: true },
      { name: 'staff' },
    ],
  });
});

async function signUp(more = {}) {
  const email = newEmail();
  const reply = await post(project, 'signup', { email, password: PASSWORD, ...more });
  expect(reply).toMatchObject({ status: 201, body: { message: 'Verification email sent' } });
  return { email, id: reply.body.userId, code: codeIn(await mailTo(project, email)) };
}

test('sign up, confirm, log in, refresh and log out', async () => {
  const { email, id, code } = await signUp({ firstName: 'Amara', lastName: 'Okafor' });
  const spelledOtherwise = `  ${email.toUpperCase()} `;
  const credentials = { email: spelledOtherwise, password: PASSWORD };
  expect(await post(project, 'signup', credentials)).toMatchObject(failure(409, 'AUTH_EMAIL_EXISTS'));
  expect(await post(project, 'login', credentials)).toMatchObject(failure(403, 'AUTH_EMAIL_NOT_VERIFIED'));
  expect(await post(project, 'confirm-signup', { email, code: otherThan(code) })).toMatchObject(
    failure(400, 'AUTH_INVALID_CODE'),
  );

  const user = { id, email, firstName: 'Amara', lastName: 'Okafor', roles: ['customer'] };
  const confirmed = await post(project, 'confirm-signup', { email: spelledOtherwise, code });
  expect(confirmed.body).toEqual({ accessToken: expect.any(String), refreshToken: expect.any(String), user });
  const login = await post(project, 'login', credentials);
  expect(login).toMatchObject({ status: 200, headers: { 'cache-control': 'no-store' }, body: { user } });

  // A client may well send its expired token along.
  const { body: fresh } = await post(project, 'refresh-token', login.body, { authorization: 'Bearer a.b.c' });
  expect(fresh.refreshToken).not.toBe(login.body.refreshToken);
  const as = ({ accessToken }) => apiOf(project.url, { authorization: `Bearer ${accessToken}` });
  expect((await as(login.body).rest('GET', '/auth/me')).body).toEqual(user);
  expect(await as(fresh).rest('POST', '/auth/logout')).toMatchObject({
    status: 200,
    body: { message: 'Logged out successfully' },
  });

  const invalid = failure(401, 'AUTH_TOKEN_INVALID');
  expect(await as(fresh).rest('POST', '/auth/logout')).toMatchObject(invalid);
  expect(await as(login.body).rest('GET', '/auth/me')).toMatchObject(invalid);
  expect(await post(project, 'refresh-token', fresh)).toMatchObject(invalid);
  expect(await post(project, 'logout')).toMatchObject(invalid);
  expect((await as(confirmed.body).rest('GET', '/auth/me')).status).toBe(200);
});

test('GraphQL does all that REST does', async () => {
  const visitor = visitorOf(project);
  const email = newEmail();
  const run = async (field, selection, input) => {
    const type = `${field[0].toUpperCase()}${field.slice(1)}Input`;
    return (
      await visitor.graphql(`mutation ($input: ${type}!) { ${field}(input: $input) { ${selection} } }`, {
        input,
      })
    )[field];
  };
  await expect(run('authSignup', 'userId', { email, password: 'weak' })).rejects.toMatchObject({
    code: 'VALIDATION_ERROR',
  });
  const { userId } = await run('authSignup', 'userId', { email, password: PASSWORD, roleId: 'seller' });
  const code = codeIn(await mailTo(project, email));
  expect(await run('authConfirmSignup', 'user { id roles }', { email, code })).toEqual({
    user: { id: userId, roles: ['seller'] },
  });
  await run('authRecoverPassword', 'success', { email });
  await run('authResetPassword', 'success', {
    email,
    code: codeIn(await mailTo(project, email, 2)),
    newPassword: 'Another-one-8',
  });
  await expect(run('authLogin', 'accessToken', { email, password: PASSWORD })).rejects.toMatchObject({
    code: 'AUTH_INVALID_CREDENTIALS',
  });
  const login = await run('authLogin', 'refreshToken', { email, password: 'Another-one-8' });
  const headers = {
    authorization: `Bearer ${(await run('authRefreshToken', 'accessToken', login)).accessToken}`,
  };
  expect(await visitor.graphql('{ authMe { email } }', {}, headers)).toEqual({ authMe: { email } });
  await visitor.graphql('mutation { authLogout { success } }', {}, headers);
  await expect(visitor.graphql('{ authMe { email } }', {}, headers)).rejects.toMatchObject({
    code: 'AUTH_TOKEN_INVALID',
  });
});

test.each([
  [{ password: 'Aa1!' }, 'password', 'at least 8'],
  [{ password: 'lower-case-1' }, 'password', 'upper-case'],
  [{ password: 'UPPER-CASE-1' }, 'password', 'lower-case'],
  [{ password: 'No-digits-here' }, 'password', 'digit'],
  [{ password: 'NoSpecial123' }, 'password', 'special'],
  [{ password: PASSWORD.repeat(20) }, 'password', '256'],
  [{ email: 'a@example.com\r\nBcc: b@example.com' }, 'email', 'email'],
  [{ firstName: 'a\0b' }, 'firstName', 'NUL'],
  [{ roleId: 'staff' }, 'roleId', 'cannot be picked'],
])('sign-up refuses %j', async (wrong, field, text) => {
  expect(await post(project, 'signup', { email: newEmail(), password: PASSWORD, ...wrong })).toMatchObject({
    status: 400,
    body: { error: 'VALIDATION_ERROR', violations: [{ field, message: expect.stringContaining(text) }] },
  });
});

test('settings decide who may sign up, and how', async () => {
  const shop = await newProject();
  const signUpAs = (email) => post(shop, 'signup', { email, password: 'simple' });
  expect(await signUpAs('a@shop.example')).toMatchObject(failure(404, 'AUTH_NOT_CONFIGURED'));
  expect(await post({ ...shop, projectId: 'nowhere' }, 'login', {})).toMatchObject(
    failure(404, 'AUTH_NOT_CONFIGURED'),
  );
  await expect(configureAuth(shop, { environmentName: 'nowhere' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
  await expect(configureAuth(shop, { accessTokenSeconds: 0 })).rejects.toMatchObject({
    code: 'VALIDATION_FAILED',
  });

  await configureAuth(shop, {
    requireVerification: false,
    allowedDomains: ['Shop.example'],
    passwordMinLength: 6,
  });
  await configureAuth(shop, {
    passwordRequireUppercase: false,
    passwordRequireDigit: false,
    passwordRequireSpecial: false,
  });
  expect(await signUpAs('a@evilshop.example')).toMatchObject(failure(400, 'VALIDATION_ERROR'));
  expect(statuses(await Promise.all([1, 2, 3].map(() => signUpAs('a@shop.example'))))).toEqual([
    201, 409, 409,
  ]);
  expect((await post(shop, 'login', { email: 'a@shop.example', password: 'simple' })).status).toBe(200);

  await configureAuth(shop, { selfSignup: false });
  expect((await signUpAs('b@shop.example')).status).toBe(403);
  expect((await post(shop, 'login', { password: 'x'.repeat(100_000) })).status).toBe(413);
});

test('a code works once, even in a race, and five wrong tries use it up', async () => {
  const raced = await signUp();
  const replies = await Promise.all([1, 2, 3, 4].map(() => post(project, 'confirm-signup', raced)));
  expect(statuses(replies)).toEqual([200, 400, 400, 400]);

  const { email, code } = await signUp();
  await Promise.all(
    [1, 2, 3, 4, 5].map(() => post(project, 'confirm-signup', { email, code: otherThan(code) })),
  );
  expect(await post(project, 'confirm-signup', { email, code })).toMatchObject(
    failure(400, 'AUTH_INVALID_CODE'),
  );

  await project.graphql(`mutation { adminResendVerification(input: { email: "${email}" }) { success } }`);
  const resent = codeIn(await mailTo(project, email, 2));
  expect((await post(project, 'reset-password', { email, code: resent, newPassword: PASSWORD })).status).toBe(
    400,
  );
  expect((await post(project, 'confirm-signup', { email, code: resent })).status).toBe(200);
});

test('an unknown address gets the replies of a known one, through lockout and recovery', async () => {
  const user = await newEndUser(project);
  const stranger = newEmail();
  const tryOut = async (email) => {
    const replies = [];
    for (let attempt = 0; attempt < 6; attempt++)
      replies.push(await post(project, 'login', { email, password: 'Wrong-one-1' }));
    replies.push(await post(project, 'recover-password', { email }));
    return replies.map(({ status, body }) => [status, JSON.stringify(body).replace(/\d/g, '0')]);
  };
  const unknown = await tryOut(stranger);
  expect(await tryOut(user.email)).toEqual(unknown);
  expect(unknown.map(([status]) => status)).toEqual([401, 401, 401, 401, 401, 423, 200]);

  const { email } = user;
  const locked = await post(project, 'login', { email, password: PASSWORD });
  expect(locked).toMatchObject(failure(423, 'AUTH_ACCOUNT_LOCKED'));
  expect((Date.parse(locked.body.lockedUntil) - Date.now()) / 60_000).toBeCloseTo(15, 0);
  expect(await project.graphql(`{ adminListCredentials(q: "${email}") { total items { status } } }`)).toEqual(
    {
      adminListCredentials: { total: 1, items: [{ status: 'locked' }] },
    },
  );

  // A reset lifts the lock, and ends the logins from before.
  const reset = { email, code: codeIn(await mailTo(project, email)), newPassword: 'Another-one-8' };
  expect((await user.rest('GET', '/auth/me')).status).toBe(200);
  expect(await post(project, 'reset-password', { ...reset, newPassword: 'weak' })).toMatchObject(
    failure(400, 'VALIDATION_ERROR'),
  );
  expect(statuses(await Promise.all([1, 2, 3].map(() => post(project, 'reset-password', reset))))).toEqual([
    200, 400, 400,
  ]);
  expect((await user.rest('GET', '/auth/me')).status).toBe(401);
  expect((await post(project, 'refresh-token', { refreshToken: user.refreshToken })).status).toBe(401);
  expect((await post(project, 'login', { email, password: reset.newPassword })).status).toBe(200);
  expect(await project.graphql(`{ mailbox(to: "${stranger}") { to } }`)).toEqual({ mailbox: [] });
});

test('locks and codes expire, and lockout can be turned off', async () => {
  const shop = await newProject();
  const { email } = await newEndUser(shop);
  await configureAuth(shop, { maxFailedLogins: 1, lockoutSeconds: 2, codeSeconds: 1 });
  await post(shop, 'recover-password', { email });
  const code = codeIn(await mailTo(shop, email));
  const logIn = async (password) => (await post(shop, 'login', { email, password })).status;
  expect([await logIn('wrong'), await logIn(PASSWORD)]).toEqual([401, 423]);
  await sleep(2100);
  expect(await logIn(PASSWORD)).toBe(200);
  expect((await post(shop, 'reset-password', { email, code, newPassword: PASSWORD })).status).toBe(400);

  await configureAuth(shop, { maxFailedLogins: 0 });
  expect([await logIn('wrong'), await logIn('wrong'), await logIn(PASSWORD)]).toEqual([401, 401, 200]);
});

test.each([
  ['signup', 10, 400],
  ['login', 20, 400],
])('%s is limited to %i a minute for each address', async (route, limit, usual) => {
  const address = fromNewAddress();
  const replies = await Promise.all(
    Array.from({ length: limit + 2 }, () => post(project, route, {}, address)),
  );
  expect(statuses(replies)).toEqual([...Array(limit).fill(usual), 429, 429]);
  // What the client wrote before the proxy's entry does not count.
  const refused = await post(
    project,
    route,
    {},
    { 'x-forwarded-for': `192.0.2.1, ${address['x-forwarded-for']}` },
  );
  expect(refused).toMatchObject(failure(429, 'RATE_LIMIT_EXCEEDED'));
  expect(refused.headers['retry-after']).toMatch(/^([1-5]?\d|60)$/);
  expect((await post(project, route, {})).status).toBe(usual);
});

test('recovery is limited to 5 a minute for each email, in REST and GraphQL together', async () => {
  const email = newEmail();
  for (let count = 0; count < 5; count++)
    expect((await post(project, 'recover-password', { email })).status).toBe(200);
  const query = `mutation { authRecoverPassword(input: { email: " ${email.toUpperCase()}" }) { success } }`;
  const { headers, body } = await visitorOf(project).rest('POST', '/graphql', { query });
  expect(body.errors).toMatchObject([
    { extensions: { code: 'RATE_LIMIT_EXCEEDED', retryAfter: Number(headers['retry-after']) } },
  ]);
});
