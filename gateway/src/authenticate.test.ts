import { ADMIN_KEY, apiOf, newProject } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql("CREATE TABLE note (body text); INSERT INTO note VALUES ('private')");
});

test.each([
  ['no credential', {}],
  ['a wrong key', { 'x-admin-api-key': `${ADMIN_KEY}x` }],
  ['a wrong Bearer token', { authorization: 'Bearer guess' }],
  ['a made-up principal', { 'x-braid-principal': 'e30.e30.' }],
])('a request with %s reads and changes nothing', async (_name, credential) => {
  const stranger = apiOf(project.url, { ...credential, 'x-project-id': project.projectId });
  const drop = `executeSql(input: { projectId: "${project.projectId}", environmentName: "master", sql: "DROP TABLE note" })`;
  for (const query of [
    '{ noteRows { items { body } } }',
    `mutation { ${drop} { rowCount } }`,
    '{ __schema { types { name } } }',
  ]) {
    await expect(stranger.graphql(query)).rejects.toMatchObject({
      code: expect.stringMatching(/UNAUTHENTICATED/),
    });
  }
  expect(await stranger.rest('GET', '/api/rest/_webhooks')).toMatchObject({
    status: 401,
    headers: { 'x-request-id': expect.any(String) },
    body: { type: '/errors/unauthorized', status: 401 },
  });
  expect(await stranger.rest('GET', '/api/datasets')).toMatchObject({
    status: 401,
    body: { statusCode: 401, error: 'Unauthorized' },
  });
  expect(
    (await stranger.rest('POST', '/internal/calls/auth.findProject', { idOrSlug: 'default' })).status,
  ).toBe(401);
  expect(await project.sql('SELECT body FROM note')).toEqual([{ body: 'private' }]);
});

test('a project is named by slug or id, in either header', async () => {
  const admin = apiOf(project.url, { 'x-admin-api-key': ADMIN_KEY });
  const { id } = (await admin.graphql('{ projects { id slug } }')).projects.find(
    ({ slug }) => slug === project.projectId,
  );
  for (const headers of [{ 'x-project-id': id }, { 'x-tenant-id': project.projectId }]) {
    expect(await admin.graphql('{ noteRows { count } }', {}, headers)).toEqual({ noteRows: { count: 1 } });
  }
  await expect(admin.graphql('{ me { id } }', {}, { 'x-project-id': 'nowhere' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
  await expect(project.graphql('{ noteRows { count } }', {}, { environment: 'nowhere' })).rejects.toThrow(
    'no environment "nowhere"',
  );
});

test('a body that is not JSON, or is too large, is refused with its cause', async () => {
  const headers = { 'content-type': 'application/json', 'x-admin-api-key': ADMIN_KEY };
  const broken = await fetch(`${project.url}/api/chats`, { method: 'POST', headers, body: '{' });
  expect([broken.status, (await broken.json()).message]).toEqual([400, expect.stringContaining('JSON')]);
  await expect(project.graphql(' '.repeat(17 * 1024 * 1024))).rejects.toThrow(/too large|fetch failed/);
});
