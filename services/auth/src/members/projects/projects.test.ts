import { newProject } from '@braid/testing';

const create = (api, slug) =>
  api.graphql(`mutation { createProject(input: { name: "Shop", slug: "${slug}" }) { id } }`);

test('a new project has a master environment, and its slug is taken', async () => {
  const project = await newProject();
  expect(await project.environments()).toEqual([{ name: 'master', status: 'active' }]);
  await expect(create(project, project.projectId)).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(create(project, 'Not A Slug')).rejects.toMatchObject({ code: 'VALIDATION_FAILED' });
});

test('projects are also tenants', async () => {
  const admin = await newProject();
  const name = `Shop of ${admin.projectId}`;
  const created = await admin.rest('POST', '/v1/platform/tenants', { name });
  expect(created).toMatchObject({ status: 201, body: { name, slug: `shop-of-${admin.projectId}` } });
  expect((await admin.rest('GET', '/v1/platform/tenants')).body.data).toContainEqual(created.body);
  await admin.rest('PATCH', created.headers.location, { name: 'Shop' });
  expect((await admin.rest('GET', created.headers.location)).body.name).toBe('Shop');

  const again = await admin.rest('POST', '/v1/platform/tenants', { name });
  expect(again).toMatchObject({
    status: 409,
    body: { error: { code: 'INVALID_REQUEST', request_id: again.headers['x-request-id'] } },
  });
});
