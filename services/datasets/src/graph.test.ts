import { freePort, newMember, newProject } from '@braid/testing';
import { newDataset, ok } from './datasets.fixture.js';
import { newDatasource, newJob, newQuery } from './queries/queries.fixture.js';

let project, source, query, dataset, job;
beforeAll(async () => {
  project = await newProject();
  source = await newDatasource(project, { type: 'environment', environment: 'master' });
  query = await newQuery(project, {
    datasourceId: source.id,
    payload: { sql: 'SELECT :n AS n' },
    inputs: { n: { type: 'number', default: 1 } },
    fields: { n: { label: 'Number' } },
  });
  dataset = await newDataset(project, { name: 'Numbers', queryId: query.id });
  await newDataset(project, { name: 'Other', datasourceId: source.id, query: 'SELECT 2 AS n' });
  await dataset.send('POST', '/snapshots', { alias: 'first' });
  await dataset.send('POST', '/filters', { name: 'Mine', criteria: { n: 1 } });
  await ok(project.rest('POST', '/api/tags', { name: 'Finance' }));
  await dataset.send('PUT', '/tags/Finance');
  job = await newJob(project, {
    datasets: [{ datasetId: dataset.id }],
    actions: [{ type: 'refresh' }],
    schedule: { expression: '0 6 1 1 *' },
  });
  await job.send('POST', '/_run');
});

const page = (...names) => ({ items: names.map((name) => ({ name })) });

test('one query walks from a dataset to its sources, its jobs and back', async () => {
  const data = await project.graphql(
    `query ($id: ID!) { dataset(id: $id) {
      type fields { name dataType }
      datasource { type datasets(start: 1, limit: 1) { total items { name } } savedQueries { items { name } } }
      savedQuery {
        parameters { name type default } columnFormats { name label }
        datasource { name } datasets { items { name } } jobs { items { name } }
      }
      filters { items { name dataset { name } } }
      snapshots { items { records dataset { name } } }
      appliedTags { name datasets { items { name } } }
      jobs { items {
        cron { timezone } actionList { type } entries { dataset { name } savedQuery { name } }
        runs { total items { status trigger job { name } } }
      } }
    } }`,
    { id: dataset.id },
  );
  const [numbers, orders] = [{ name: 'Numbers' }, { name: 'Orders' }];
  expect(data.dataset).toEqual({
    type: 'query',
    fields: [{ name: 'n', dataType: 'number' }],
    datasource: {
      type: 'environment',
      datasets: { total: 2, ...page('Other') },
      savedQueries: page('Orders'),
    },
    savedQuery: {
      parameters: [{ name: 'n', type: 'number', default: 1 }],
      columnFormats: [{ name: 'n', label: 'Number' }],
      datasource: { name: 'Shop' },
      datasets: page('Numbers'),
      jobs: page('Report'),
    },
    filters: { items: [{ name: 'Mine', dataset: numbers }] },
    snapshots: { items: [{ records: 1, dataset: numbers }] },
    appliedTags: [{ name: 'Finance', datasets: page('Numbers') }],
    jobs: {
      items: [
        {
          cron: { timezone: 'UTC' },
          actionList: [{ type: 'refresh' }],
          entries: [{ dataset: numbers, savedQuery: orders }],
          runs: { total: 1, items: [{ status: 'completed', trigger: 'manual', job: { name: 'Report' } }] },
        },
      ],
    },
  });
});

test('a relation leaves out what the caller may not read', async () => {
  const [reader, analyst] = [await newMember(project), await newMember(project)];
  await dataset.send('PUT', `/shares/${reader.username}`, { accessLevel: 1 });
  await source.send('PUT', `/shares/${analyst.username}`, { accessLevel: 1 });

  const { datasets } = await reader.graphql(
    '{ datasets { items { shares { principalId } datasource { id } savedQuery { id } jobs { total } filters { total } } } }',
  );
  expect(datasets.items).toEqual([
    {
      shares: [{ principalId: reader.username }],
      datasource: null,
      savedQuery: null,
      jobs: { total: 0 },
      filters: { total: 0 },
    },
  ]);
  expect(
    await analyst.graphql(
      '{ datasources { items { datasets { total } savedQueries { total } } } tags { datasets { total } } }',
    ),
  ).toEqual({
    datasources: { items: [{ datasets: { total: 0 }, savedQueries: { total: 0 } }] },
    tags: [{ datasets: { total: 0 } }],
  });
});

test('null is the same as leaving an argument out, and a failed test of a connection has a code', async () => {
  expect(
    await project.graphql('{ datasets(q: null, limit: null, favorite: null) { total facets { total } } }'),
  ).toEqual({
    datasets: { total: 2, facets: { total: 2 } },
  });
  const input = {
    type: 'postgres',
    host: '127.0.0.1',
    port: await freePort(),
    database: 'none',
    username: null,
  };
  expect(
    await project.graphql(
      'mutation ($input: DatasourceInput) { testDatasource(input: $input) { success code } }',
      { input },
    ),
  ).toEqual({ testDatasource: { success: false, code: 'UPSTREAM_FAILED' } });
});
