import { deployedApp, newMember, newProject } from '@braid/testing';

const PAGE = `query ($id: ID!) { app(id: $id) {
  library { embedded files { total items { path } } app { name } }
  linkedDatasets { alias dataset { name apps { items { name } } } }
  draft { draftOf { name } }
  agents { total } } }`;

test("an app's page is one query, and each relation checks access as a read of its far end would", async () => {
  const project = await newProject();
  const [owner, viewer] = await Promise.all([newMember(project), newMember(project)]);
  const { body: dataset } = await owner.rest('POST', '/api/datasets', {
    id: 'sales',
    name: 'Sales',
    data: [{ n: 1 }],
  });
  const app = await deployedApp(owner, { 'index.html': 'Hello' });
  await owner.rest('PUT', app.path, { datasets: [{ datasetId: dataset.id, alias: 'main' }] });
  await owner.rest('POST', `${app.path}/_edit`);
  await owner.rest('PUT', `${app.path}/shares/${viewer.username}`, { accessLevel: 2 });

  expect((await owner.graphql(PAGE, { id: app.id })).app).toEqual({
    library: {
      embedded: true,
      files: { total: 1, items: [{ path: '/index.html' }] },
      app: { name: 'Orders' },
    },
    linkedDatasets: [{ alias: 'main', dataset: { name: 'Sales', apps: { items: [{ name: 'Orders' }] } } }],
    draft: { draftOf: { name: 'Orders' } },
    agents: { total: 0 },
  });
  expect((await viewer.graphql(PAGE, { id: app.id })).app).toEqual({
    library: null,
    linkedDatasets: [{ alias: 'main', dataset: null }],
    draft: null,
    agents: null,
  });
  const library = `{ library(id: "${app.libraryId}") { embedded } }`;
  expect(await owner.graphql(library)).toEqual({ library: { embedded: true } });
  await expect(viewer.graphql(library)).rejects.toThrow('There is no library');
  await expect(viewer.graphql(`{ app(id: "${app.id}") { logs { message } } }`)).rejects.toThrow('"write"');
});

test('a project leads to its environments, and each of those to its family, tables, backups and history', async () => {
  const project = await newProject();
  await project.sql('CREATE TABLE note (id int PRIMARY KEY)');
  await project.branch('dev');
  await project.sql('CREATE TABLE tag (id int PRIMARY KEY)', 'dev');
  await project.merge('dev');
  const member = await newMember(project, { role: 'admin' });

  const { projects } = await member.graphql(`{ projects { environments(limit: 1) { total items {
    name project { slug } children { items { name parent { name } } }
    tables { items { name } } backups { total } history { items { sourceEnvironment } } } } } }`);
  expect(projects).toEqual([
    {
      environments: {
        total: 2,
        items: [
          {
            name: 'master',
            project: { slug: project.projectId },
            children: { items: [{ name: 'dev', parent: { name: 'master' } }] },
            tables: { items: [{ name: 'note' }, { name: 'tag' }] },
            backups: { total: 1 },
            history: { items: [{ sourceEnvironment: 'dev' }] },
          },
        ],
      },
    },
  ]);
});

test('null in an input is the same as leaving the field out', async () => {
  const project = await newProject();
  expect(
    await project.graphql('{ datasets(q: null) { total } apps(q: null, limit: null) { total } }'),
  ).toEqual({ datasets: { total: 0 }, apps: { total: 0 } });
  await project.graphql(`mutation {
    createDatasource(input: { name: "own", type: "environment", environment: "master", ssl: null, options: null }) { id } }`);
  expect(
    await project.graphql('mutation { updateDatasource(id: "own", input: { type: null }) { type } }'),
  ).toEqual({ updateDatasource: { type: 'environment' } });
});
