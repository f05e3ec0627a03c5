import { apiOf, newProject } from '@braid/testing';

const refused = (text) => ({ success: false, message: expect.stringContaining(text) });

test.concurrent('environments form a tree, which is taken down from its leaves', async () => {
  const project = await newProject();
  expect(await project.branch('staging', 'SYSTEM')).toMatchObject({
    environment: { name: 'staging', parentName: 'master', branchMode: 'SYSTEM', status: 'active' },
  });
  await project.branch('Feature_x-1', 'FULL', 'staging');
  const node = (children) => `environment { name } ${children ? `children { ${children} }` : ''}`;
  const { environmentTree } = await apiOf(project.url).graphql(
    `{ environmentTree(projectId: "${project.projectId}") { tree { ${node(node(node()))} } } }`,
  );
  expect(environmentTree.tree).toEqual({
    environment: { name: 'master' },
    children: [{ environment: { name: 'staging' }, children: [{ environment: { name: 'Feature_x-1' } }] }],
  });

  expect(await project.deleteEnvironment('master')).toMatchObject(refused('cannot be deleted'));
  expect(await project.deleteEnvironment('staging')).toMatchObject(refused('Feature_x-1'));
  const [{ role }] = await project.sql(
    'CREATE TABLE note (id int); SELECT current_user AS role',
    'Feature_x-1',
  );
  expect(await project.deleteEnvironment('Feature_x-1')).toMatchObject({ success: true });
  expect(
    await project.sql(`SELECT to_regrole('${role}') AS role, to_regnamespace('${role}') AS schema`),
  ).toEqual([{ role: null, schema: null }]);
  await expect(
    project.graphql('{ noteRows { count } }', {}, { environment: 'Feature_x-1' }),
  ).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test.concurrent('a branch needs a source that exists and a name that is valid and free', async () => {
  const project = await newProject();
  expect(await project.branch('a b')).toMatchObject(refused('letters, digits'));
  expect(await project.branch('x', 'FULL', 'nowhere')).toMatchObject(refused('no environment "nowhere"'));
  const racing = await Promise.all([project.branch('twin'), project.branch('twin')]);
  expect(racing.map(({ success }) => success).sort()).toEqual([false, true]);
  expect(await project.environments()).toHaveLength(2);
});
