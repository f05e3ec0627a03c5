import { newMember, newProject } from '@braid/testing';
import { ok } from '../../datasets.fixture.js';
import { newDatasource, newQuery } from '../../queries/queries.fixture.js';

let project, ann, bob, master;
beforeAll(async () => {
  project = await newProject();
  [ann, bob] = await Promise.all(['ann', 'bob'].map((username) => newMember(project, { username })));
  master = await newDatasource(project, { type: 'environment', environment: 'master' });
  await master.send('PUT', '/shares/ann', { accessLevel: 2 });
  await ok(project.rest('POST', '/api/teams', { name: 'Finance' }));
});
const annsQuery = (name) =>
  newQuery(ann, { name, datasourceId: master.id, payload: { sql: 'SELECT 7 AS n' } });

/** Every way to the rows must agree, and so must the list. */
async function reads(api, { id, embedded }) {
  const path = `/api/datasets/${id}`;
  const [one, data, search, list] = await Promise.all([
    api.rest('GET', path),
    api.rest('GET', `${path}/data`),
    api.rest('POST', `${path}/_search`, {}),
    api.rest('GET', `/api/datasets?embedded=${embedded}`),
  ]);
  const isListed = list.body.items.some((each) => each.id === id);
  expect([one, data, search].map(({ status }) => status)).toEqual(Array(3).fill(isListed ? 200 : 404));
  if (isListed) expect(search.body.hits.hits).toMatchObject([{ _source: { n: 7 } }]);
  return isListed;
}

test("a shared result follows the query's shares and owner as they are now", async () => {
  const query = await annsQuery('Followed');
  const shared = await query.send('POST', '/_create-dataset', { name: 'Open', shared: true });
  const own = await query.send('POST', '/_create-dataset', { name: 'Closed' });
  await query.send('POST', '/_run');
  expect(await reads(bob, shared)).toBe(false);

  await query.send('PUT', '/shares/bob', { accessLevel: 1 });
  expect([await reads(bob, shared), await reads(bob, own)]).toEqual([true, false]);
  expect((await ok(bob.rest('GET', `${query.path}/results`)))._embedded['inf:dataset']).toMatchObject([
    { id: shared.id, sharedAsQuery: true },
  ]);
  await query.send('PUT', '/shares/bob', { accessLevel: 10 });
  expect((await bob.rest('DELETE', `/api/datasets/${shared.id}`)).status).toBe(403);
  await query.send('DELETE', '/shares/bob');
  expect(await reads(bob, shared)).toBe(false);

  await query.send('PUT', '/owner', { id: 'team:finance' });
  await ok(project.rest('PUT', '/api/teams/finance/members/bob', { role: 'member' }));
  expect(await reads(bob, shared)).toBe(true);
  await ok(project.rest('DELETE', query.path));
  expect([await reads(bob, shared), await reads(ann, shared)]).toEqual([false, true]);
});

test("a member's own run is readable at level 1, and not without a share", async () => {
  const query = await annsQuery('Run');
  await query.send('PUT', '/shares/bob', { accessLevel: 2 });
  const run = await ok(bob.rest('POST', `${query.path}/_run`));
  await query.send('PUT', '/shares/bob', { accessLevel: 1 });
  expect(await reads(bob, run)).toBe(true);
  expect(
    await bob.graphql(
      `{ queryDataset(id: "${query.id}") { id } queryResultDatasets(id: "${query.id}") { id } }`,
    ),
  ).toEqual({
    queryDataset: { id: run.id },
    queryResultDatasets: [{ id: run.id }],
  });

  await query.send('DELETE', '/shares/bob');
  expect(await reads(bob, run)).toBe(false);
  const copy = { id: 'copy', name: 'Copy', data: [{ n: 1 }], flow: [{ type: 'union', datasetId: run.id }] };
  expect((await bob.rest('POST', '/api/datasets', copy)).status).toBe(404);
  await query.send('PUT', '/shares/bob', { accessLevel: 1 });
  expect(await reads(bob, run)).toBe(true);
});

test("the dataset's owner can stop following the query, and SQL of its own stops it too", async () => {
  const query = await annsQuery('Stopped');
  await query.send('PUT', '/shares/bob', { accessLevel: 1 });
  const dataset = await query.send('POST', '/_create-dataset', { shared: true });
  const path = `/api/datasets/${dataset.id}`;
  await ok(ann.rest('PUT', path, { sharedAsQuery: false }));
  expect(await reads(bob, dataset)).toBe(false);

  await ok(ann.rest('PUT', `${path}/shares/bob`, { accessLevel: 3 }));
  expect((await bob.rest('PUT', path, { sharedAsQuery: true })).status).toBe(403);
  await ok(ann.rest('DELETE', `${path}/shares/bob`));
  await ok(ann.rest('PUT', path, { sharedAsQuery: true }));
  expect(await reads(bob, dataset)).toBe(true);

  await ok(ann.rest('PUT', path, { query: 'SELECT 8 AS n' }));
  expect(await reads(bob, dataset)).toBe(false);
  expect((await ann.rest('PUT', path, { sharedAsQuery: true })).status).toBe(400);
});
