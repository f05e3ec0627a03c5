import { newProject } from '@braid/testing';
import { newDataset, ok, ORDERS } from '../../datasets.fixture.js';
import { newDatasource, newJob, newQuery } from '../../queries/queries.fixture.js';

test('whatever was read can be changed and sent back whole, and a mistyped key is still refused', async () => {
  const project = await newProject();
  const source = await newDatasource(project, { type: 'environment', environment: 'master' });
  const query = await newQuery(project, { datasourceId: source.id, payload: { sql: 'SELECT 1 AS n' } });
  const template = (await query.send('GET', '/job-templates')).find(({ id }) => id === 'hourly-refresh');
  const job = await newJob(project, { ...template, enabled: false });
  const orders = await newDataset(project, { data: ORDERS });
  const filter = await orders.send('POST', '/filters', { name: 'West', criteria: { region: 'West' } });
  const saved = await query.send('POST', '/_create-dataset', { name: 'Saved' });

  for (const [path, key = 'name'] of [
    [source.path],
    [query.path],
    [job.path],
    [orders.path],
    [`/api/datasets/${saved.id}`],
    [`${orders.path}/filters/${filter.id}`],
    [`${orders.path}/fields/cost`, 'label'],
  ]) {
    const { updatedAt, defnUpdatedAt, _embedded, ...read } = await ok(project.rest('GET', path));
    const sent = { ...read, updatedAt, defnUpdatedAt, _embedded, [key]: 'Changed' };
    expect(await ok(project.rest('PUT', path, sent))).toMatchObject({ ...read, [key]: 'Changed' });
    expect([path, (await project.rest('PUT', path, { nmae: 'Typo' })).status]).toEqual([path, 400]);
  }
});
