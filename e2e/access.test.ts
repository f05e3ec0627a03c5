import { apiOf, fromNewAddress, newEndUser, newMember, newPartner, newProject } from '@braid/testing';
import { everyRootField, everyRoute, subscribe } from './surface.fixture.js';

/** The ways in. */
const ENTRANCES = [
  'GET /.well-known/jwks.json',
  'GET /.well-known/oauth-authorization-server',
  'GET /auth/.well-known/jwks.json',
  'GET /oauth2/callback',
  'GET /oauth2/result',
  'GET /v1/auth/:provider/callback',
  'GET /v1/auth/callback-urls',
  'GET /v1/auth/jwks.json',
  'GET /v1/platform/capabilities',
  'GET /v1/providers',
  'GET /v1/saml/:project/metadata',
  'OPTIONS /api/app-views/:token/*',
  'POST /api/auth/login',
  'POST /api/invitations/_accept',
  'POST /auth/confirm-signup',
  'POST /auth/login',
  'POST /auth/recover-password',
  'POST /auth/refresh-token',
  'POST /auth/reset-password',
  'POST /auth/signup',
  'POST /v1/saml/:project/acs',
  'acceptInvitation',
  'authConfirmSignup',
  'authJwks',
  'authKeySet',
  'authLogin',
  'authRecoverPassword',
  'authRefreshToken',
  'authResetPassword',
  'authSignup',
  'memberLogin',
];
/** These show a stranger a form or an explanation. */
const PAGES = [
  'GET /app/company/apps/:clientId',
  'GET /app/connected',
  'GET /app/customer/login',
  'GET /app/customer/signup',
  'GET /app/dashboard',
  'GET /app/developer/login',
  'GET /app/developer/signup',
  'GET /app/login',
  'GET /app/logout',
  'GET /app/signup',
  'GET /docs',
  'GET /docs/api',
  'GET /oauth/authorize',
  'GET /oauth/authorize/deny',
  'GET /testapp',
  'GET /testapp/callback',
  'GET /v1/oauth/authorize',
  'GET /v1/saml/:project/login',
  'GET /zero-trust',
  'POST /app/company/apps/:clientId/connections/:connectionId/disconnect',
  'POST /app/company/apps/:clientId/revoke',
  'POST /app/company/apps/:clientId/update',
  'POST /app/customer/login',
  'POST /app/customer/signup',
  'POST /app/developer/login',
  'POST /app/developer/signup',
  'POST /app/login',
  'POST /app/signup',
  'POST /oauth/authorize/approve',
  'POST /oauth/authorize/connect',
  'POST /testapp/config',
  'POST /testapp/disconnect',
  'POST /v1/oauth/authorize',
];
const OPEN_TO_ALL = [...ENTRANCES, ...PAGES].sort();
/** Someone with no credential can begin to connect a git account, but one who is known must be a member. */
const ONLY_FOR_NOBODY = ['GET /v1/auth/:provider/start'];
const FOR_ANY_PARTNER = [
  'GET /api/v1/platform/bundles/:id/kit',
  'GET /api/v1/platform/bundles/:id/kit.zip',
  'GET /api/v1/platform/grants',
  'GET /api/v1/platform/requests',
  'GET /v1/account/usage/logs',
  'GET /v1/account/usage/summary',
  'GET /v1/platform/client/me',
  'GET /v1/platform/scopes',
  'POST /api/v1/platform/requests',
  'POST /v1/platform/customer-links',
];
const OWN_ACCOUNT = ['GET /auth/me', 'POST /auth/logout', 'authLogout', 'authMe'];
const BY_TABLE_POLICY = [
  'DELETE /api/rest/:table/:id',
  'DELETE /api/rest/:table/_bulk',
  'GET /api/rest/:table',
  'GET /api/rest/:table/:id',
  'PATCH /api/rest/:table/:id',
  'POST /api/rest/:table',
  'POST /api/rest/:table/_bulk',
  'POST /api/rest/:table/_query',
];
const APPS_SHARED_WITH_THEM = [
  ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} /api/apps/:id/view/*`),
  'GET /api/apps/:id/view',
  'GET /api/apps/:id/widgets',
  'appView',
  'callAppRoute',
];
/** These end the credential, so each gets one of its own. */
const SIGNS_OUT = /logout$/i;

let project, other, routes, fields;
beforeAll(async () => {
  [project, other] = await Promise.all([newProject(), newProject()]);
  await project.sql(
    "CREATE TABLE note (id int PRIMARY KEY, body text); INSERT INTO note VALUES (1, 'private')",
  );
  const { username } = await newMember(project);
  await project.rest('POST', '/api/teams', { name: 'Finance' });
  await project.rest('POST', '/api/datasets', { id: 'sales', name: 'Sales' });
  await newEndUser(project);

  const { projectId } = project;
  routes = everyRoute({
    rest: 'note',
    datasets: 'sales',
    teams: 'finance',
    users: username,
    members: username,
    shares: username,
    tenants: projectId,
  });
  const environments = {
    environmentName: 'master',
    environment: 'master',
    sourceEnvironment: 'master',
    targetEnvironment: 'master',
  };
  fields = await everyRootField(project, {
    ...environments,
    projectId,
    username,
    id: 'sales',
    table: 'note',
    events: 'INSERT',
  });
});

function send({ method, path, query, variables }, headers) {
  if (query?.startsWith('subscription')) return subscribe(project.url, headers, { query, variables });
  const api = apiOf(project.url, { ...headers, ...fromNewAddress() });
  return query
    ? api.rest('POST', '/graphql', { query, variables })
    : api.rest(method, path, method === 'GET' ? undefined : {});
}

/** The names of all that did anything but refuse the caller. A 404 or a complaint about the input is an answer. */
async function answering(signIn, operations = [...routes, ...fields]) {
  const usual = await signIn();
  const answered = [];
  for (const operation of operations) {
    const { name, query } = operation;
    const { status, body } = await send(operation, SIGNS_OUT.test(name) ? await signIn() : usual);
    const [error] = body.errors?.map?.((each) => ({ ...each, ...each.extensions })) ?? [body];
    expect([name, error.code]).not.toEqual([name, expect.stringMatching(/^GRAPHQL_|BAD_USER_INPUT/)]);
    const refused = query
      ? ['UNAUTHENTICATED', 'FORBIDDEN'].includes(error.code) && !body.data?.[name]
      : [401, 403].includes(status);
    // A wrong password has the code of a missing credential, but it is an answer.
    if (!refused || /password is wrong/.test(error.message)) answered.push(name);
  }
  return answered.sort();
}

test('the walk finds the routes, the fixed fields and the generated ones', () => {
  expect([...routes, ...fields].map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      'GET /api/datasets/:id',
      'executeSql',
      'noteRows',
      'deleteNoteRows',
      'noteRowChanged',
    ]),
  );
});

test('nobody gets an answer only at the ways in', async () => {
  expect(await answering(() => ({ 'x-project-id': project.projectId }))).toEqual(
    [...OPEN_TO_ALL, ...ONLY_FOR_NOBODY].sort(),
  );
});

test('an end user gets their own account, the row routes and the views of apps besides', async () => {
  expect(await answering(async () => (await newEndUser(project)).headers)).toEqual(
    [...OPEN_TO_ALL, ...OWN_ACCOUNT, ...BY_TABLE_POLICY, ...APPS_SHARED_WITH_THEM].sort(),
  );
});

test('a partner with no scope gets its own account besides', async () => {
  const { token } = await newPartner(project);
  expect(await answering(() => ({ authorization: `Bearer ${token}` }), routes)).toEqual(
    [...OPEN_TO_ALL.filter((name) => name.includes(' ')), ...FOR_ANY_PARTNER].sort(),
  );
});

test('to an end user, a table without a policy does not exist', async () => {
  const { headers } = await newEndUser(project);
  for (const route of routes.filter(({ name }) => BY_TABLE_POLICY.includes(name))) {
    expect([route.name, (await send(route, headers)).body.type]).toEqual([
      route.name,
      '/errors/table-not-found',
    ]);
  }
});

test("a page of another origin cannot use a member's cookie on a WebSocket", async () => {
  const cookie = `braid_session=${(await newMember(other)).token}`;
  const from = async (origin) =>
    (await subscribe(project.url, { cookie, origin }, { query: '{ me { role } }' })).body;
  expect(await from(project.url)).toEqual({ data: { me: { role: 'member' } } });
  expect(await from('https://elsewhere.example')).toEqual({
    errors: [{ extensions: { code: 'FORBIDDEN' } }],
  });
});

test("another project's admin gets nothing by naming the project in a header", async () => {
  const { headers } = await newMember(other, { role: 'admin' });
  // The REST ways in ignore credentials.
  expect(await answering(() => ({ ...headers, 'x-project-id': project.projectId }))).toEqual(
    ENTRANCES.filter((name) => name.includes(' ')).sort(),
  );
});

test("another project's admin gets nothing by naming the project in an input", async () => {
  const { headers } = await newMember(other, { role: 'admin' });
  const naming = [...routes, ...fields].filter(({ path, variables }) =>
    JSON.stringify([path, variables]).includes(project.projectId),
  );
  expect(naming.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['mergeEnvironments', 'adminListCredentials']),
  );
  expect(await answering(() => headers, naming)).toEqual([]);
});

test('after the walks, nothing has changed', async () => {
  expect(await project.sql('SELECT body FROM note')).toEqual([{ body: 'private' }]);
  expect(await project.graphql('{ users { total } teams { total } datasets { total } }')).toEqual({
    users: { total: 1 },
    teams: { total: 1 },
    datasets: { total: 1 },
  });
});
