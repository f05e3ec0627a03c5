import { newProject } from '@braid/testing';

const create = (api, slug) =>
  api.graphql(`mutation { createProject(input: { name: "Shop", slug: "${slug}" }) { id } }`);

test('a new project has a master environment, and its slug is taken', async () => {
  const project = await newProject();
  expect(await project.environments()).toEqual([{ name: 'master', status: 'active' }]);
  await expect(create(project, project.projectId)).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(create(project, 'Not A Slug')).rejects.toMatchObject({ code: 'VALIDATION_FAILED' });
});
