import { setTimeout as sleep } from 'node:timers/promises';
import {
  apiOf,
  configureAuth,
  eventually,
  mailTo,
  newEndUser,
  newMember,
  newProject,
  PASSWORD,
  projectOf,
  visitorOf,
} from '@braid/testing';
import { startCluster } from './cluster.fixture.js';

let cluster, project, gateways;
beforeAll(async () => {
  cluster = await startCluster();
  gateways = [cluster.parts.gateway, cluster.parts.secondGateway];
  project = await newProject(gateways[0].url);
  await configureAuth(project);
});
afterAll(() => cluster.stop());

/** The gateway answers this by itself, so only its own knowledge of the credential decides. */
const statusAt = async ({ url }, { headers }) =>
  (await apiOf(url, headers).rest('POST', '/graphql', { query: '{ __typename }' })).status;
const statusEverywhere = (person) => Promise.all(gateways.map((gateway) => statusAt(gateway, person)));
const admin = (field, { id }) =>
  project.graphql(`mutation { ${field}(input: { userId: "${id}" }) { success } }`);

async function resetPassword({ email }) {
  const visitor = visitorOf(project);
  await visitor.rest('POST', '/auth/recover-password', { email });
  const [code] = /\d{6}/.exec(await mailTo(project, email));
  await visitor.rest('POST', '/auth/reset-password', { email, code, newPassword: PASSWORD });
}

const revoked = [];

test.each([
  ['logout', newEndUser, (user) => user.rest('POST', '/auth/logout')],
  ['force-logout', newEndUser, (user) => admin('adminForceLogout', user)],
  ['disabling', newEndUser, (user) => admin('adminToggleUserStatus', user)],
  ['a password reset', newEndUser, resetPassword],
  ['deleting a member', newMember, ({ username }) => project.rest('DELETE', `/api/users/${username}`)],
])('%s reaches every gateway within a second', async (_name, signIn, revoke) => {
  const person = await signIn(project);
  expect(await statusEverywhere(person)).toEqual([200, 200]);
  await revoke(person);
  await sleep(1000);
  expect(await statusEverywhere(person)).toEqual([401, 401]);
  revoked.push(person);
});

test('a gateway that starts later refuses what was revoked before', async () => {
  const live = await newEndUser(project);
  const late = (cluster.parts.lateGateway = await cluster.serve('gateway', '0'));
  expect(await Promise.all([live, ...revoked].map((person) => statusAt(late, person)))).toEqual([
    200, 401, 401, 401, 401, 401,
  ]);
});

test('a gateway that hears nothing from auth stops trusting its cache within a second', async () => {
  const user = await newEndUser(project);
  expect(await statusEverywhere(user)).toEqual([200, 200]);
  await cluster.parts.auth.signal('SIGKILL');
  await sleep(1000);
  expect(await statusEverywhere(user)).toEqual([503, 503]);
  cluster.parts.auth = await cluster.serve('auth');
  await eventually(async () => expect(await statusEverywhere(user)).toEqual([200, 200]));
});

test('a rate limit holds across gateways and auth processes', async () => {
  const secondAuth = (cluster.parts.secondAuth = await cluster.serve('auth', '0'));
  const itsGateway = (cluster.parts.itsGateway = await cluster.serve('gateway', '0', {
    BRAID_AUTH_URL: secondAuth.url,
  }));
  const signUpAt = ({ url }) => visitorOf(projectOf(url, project.projectId)).rest('POST', '/auth/signup', {});
  const replies = await Promise.all([1, 2, 3, 4].flatMap(() => [...gateways, itsGateway].map(signUpAt)));
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(10).fill(400), 429, 429]);
  expect(replies.find(({ status }) => status === 429).headers['retry-after']).toMatch(/^\d+$/);

  // A revocation crosses from one auth process to the other's gateway, too.
  const user = await newEndUser(project);
  expect(await statusAt(itsGateway, user)).toBe(200);
  await user.rest('POST', '/auth/logout');
  await sleep(1000);
  expect(await statusAt(itsGateway, user)).toBe(401);
});

test('the audit log is fed over Kafka', () =>
  eventually(async () =>
    expect((await project.rest('GET', '/api/audit?action=endUserSignedOut')).body.total).toBe(2),
  ));
