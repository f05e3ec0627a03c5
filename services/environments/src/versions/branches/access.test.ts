import { configureAuth, newMember, newProject, projectOf } from '@braid/testing';

const forbidden = { code: 'FORBIDDEN' };

test('a member changes only the environments that they have a grant to write', async () => {
  const admin = await newProject();
  await admin.sql('CREATE TABLE book (id int)');
  await admin.branch('feature');
  await admin.branch('secret');
  const { backup } = await admin.backup('secret');
  const { token } = await newMember(admin, { grants: { master: 'read', feature: 'write' } });
  const member = projectOf(admin.url, admin.projectId, token);

  await member.sql('ALTER TABLE book ADD isbn text', 'feature');
  expect((await member.diff('feature')).changes).toHaveLength(1);
  expect(await member.merge('master', { targetEnvironment: 'feature' })).toMatchObject({ success: true });
  for (const attempt of [
    () => member.sql('SELECT 1'),
    () => member.merge('feature'),
    () => member.diff('secret'),
    () => member.branch('mine'),
    () => member.deleteEnvironment('secret'),
    () => member.restore(backup.id, 'master'),
  ]) {
    await expect(attempt()).rejects.toMatchObject(forbidden);
  }
  expect(await member.backups()).toEqual([]);
  expect(await member.restore(backup.id, 'feature')).toMatchObject({
    success: false,
    message: expect.stringContaining('no backup'),
  });
});

test('a branch copies sign-in settings and webhooks when asked, and never a secret', async () => {
  const project = await newProject();
  await project.sql('CREATE TABLE book (id int)');
  await configureAuth(project);
  const webhook = {
    projectId: project.projectId,
    environment: 'master',
    table: 'book',
    events: ['INSERT'],
    url: 'https://example.test',
    secret: 's',
  };
  await project.rest('POST', '/api/rest/_webhooks', webhook);
  await project.branch('bare');
  await project.graphql(`mutation { branchEnvironment(input: { projectId: "${project.projectId}", sourceEnvironment: "master",
    name: "full", copyAuthSettings: true, copyWebhooks: true }) { success } }`);

  const settingsOf = (environment) =>
    project.graphql('{ projectAuth { enabled } webhooks { id table active } }', {}, { environment });
  expect(await settingsOf('bare')).toEqual({ projectAuth: { enabled: false }, webhooks: [] });
  const full = await settingsOf('full');
  expect(full).toMatchObject({
    projectAuth: { enabled: true },
    webhooks: [{ table: 'book', active: false }],
  });
  const activate = (body) =>
    project.rest(
      'PATCH',
      `/api/rest/_webhooks/${full.webhooks[0].id}`,
      { active: true, ...body },
      { environment: 'full' },
    );
  expect(await activate()).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining('secret') },
  });
  expect(await activate({ secret: 'new' })).toMatchObject({ status: 200 });
  expect(await project.sql("SELECT FROM pg_trigger WHERE tgrelid = 'book'::regclass", 'full')).toHaveLength(
    1,
  );
});
