import { ADMIN_KEY, apiOf, eventually, newProject, projectOf } from '@braid/testing';
import { services, startCluster } from './cluster.fixture.js';
import { runMainJob } from './main-job.fixture.js';

let cluster, parts;
beforeAll(async () => {
  cluster = await startCluster();
  parts = cluster.parts;
});
afterAll(() => cluster.stop());

test('the main job runs with each part in its own process, over Kafka', async () => {
  expect(await apiOf(parts.gateway.url).rest('GET', '/health')).toMatchObject({ status: 200 });
  await runMainJob(projectOf(parts.gateway.url, 'default'));
});

test('a change made through one gateway is served at once by another', async () => {
  const one = await newProject(parts.gateway.url);
  const other = projectOf(parts.secondGateway.url, one.projectId);
  await one.sql('CREATE TABLE note (id int PRIMARY KEY); INSERT INTO note VALUES (1)');
  expect(await other.graphql('{ noteRow(id: 1) { id } }')).toEqual({ noteRow: { id: 1 } });
  await one.sql("ALTER TABLE note ADD body text DEFAULT 'new'");
  expect(await other.graphql('{ noteRow(id: 1) { body } }')).toEqual({ noteRow: { body: 'new' } });
});

test.each(services)('reaching the port of %s grants nothing, even with the admin key', async (name) => {
  const forged = `${btoa('{"alg":"none"}')}.${btoa('{"caller":{"kind":"admin"}}')}.`;
  for (const headers of [{}, { authorization: `Bearer ${ADMIN_KEY}` }, { 'x-braid-principal': forged }]) {
    const direct = apiOf(parts[name].url, headers);
    expect((await direct.rest('POST', '/graphql', { query: '{ __typename }' })).status).toBe(401);
    expect(
      (await direct.rest('POST', '/internal/calls/auth.findProject', { idOrSlug: 'default' })).status,
    ).toBe(401);
  }
});

test('a service that is down is named, the rest go on, and it is used again when it is back', async () => {
  const api = apiOf(parts.gateway.url);
  await parts.datasets.signal('SIGKILL');
  expect(await api.rest('GET', '/health')).toMatchObject({
    status: 503,
    body: { services: { datasets: 'down', auth: 'ok' } },
  });
  expect(await api.rest('GET', '/api/datasets')).toMatchObject({ status: 503 });
  await expect(api.graphql('{ datasets { total } }')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(await api.graphql('{ me { username } }')).toEqual({ me: { username: 'admin' } });

  parts.datasets = await cluster.serve('datasets');
  await eventually(async () => expect((await api.rest('GET', '/api/datasets')).status).toBe(200));
});
